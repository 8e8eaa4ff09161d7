inane Cholesky factorisation of an n by n covariance matrix; prints the scaled sum of the factor.
>lurk moar
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying factor isn't >function{a n} {
    >implying lower isn't >list
    >implying i isn't 0
    >bump i < n {
        >implying row isn't >filled n 0.0
        >push lower row
        >implying j isn't 0
        >bump j <= i {
            >implying other isn't >get lower j
            >implying sum isn't >get (>get a i) j
            >implying k isn't 0
            >bump k < j {
                >implying sum wasn't sum - (>get row k) * (>get other k)
                >implying k wasn't k + 1
            }
            i is j TIER: >put row j >sqrt sum
            SHIT TIER: >put row j sum / (>get other j)
            100% accurate
            >implying j wasn't j + 1
        }
        >implying i wasn't i + 1
    }
    gb2 lower
}

>implying n isn't >int >yfw
>implying a isn't >list
>implying i isn't 0
>bump i < n {
    >implying row isn't >list
    >implying j isn't 0
    >bump j < n {
        >push row 1.0 / (1.0 + 0.01 * (i - j) * (i - j))
        >implying j wasn't j + 1
    }
    >put row i (>get row i) + 0.5
    >push a row
    >implying i wasn't i + 1
}
>implying lower isn't >factor a n
>implying total isn't 0.0
>implying i wasn't 0
>bump i < n {
    >implying j isn't 0
    >bump j <= i {
        >implying total wasn't total + (>get (>get lower i) j)
        >implying j wasn't j + 1
    }
    >implying i wasn't i + 1
}
>mfw >floor total * 1000.0
