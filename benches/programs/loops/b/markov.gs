inane The forward algorithm of a 16-state hidden Markov model over n observations; prints the scaled sum of their likelihoods.
>lurk moar
>implying seed isn't 12345
>implying next isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying uniform isn't >function{} (>next) / 2147483647.0
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying stochastic isn't >function{rows columns} {
    >implying matrix isn't >list
    >bump (>length matrix) < rows {
        >implying row isn't >list
        >implying sum isn't 0.0
        >bump (>length row) < columns {
            >implying weight isn't 0.05 + (>uniform)
            >push row weight
            >implying sum wasn't sum + weight
        }
        >implying j isn't 0
        >bump j < columns {
            >put row j (>get row j) / sum
            >implying j wasn't j + 1
        }
        >push matrix row
    }
    gb2 matrix
}

>implying n isn't >int >yfw
>implying states isn't 16
>implying move isn't >stochastic states states
>implying emit isn't >stochastic states 6
>implying belief isn't >filled states 1.0 / states
>implying ahead isn't >filled states 0.0
>implying total isn't 0.0
>implying t isn't 0
>bump t < n {
    >implying seen isn't (>next) % 6
    >implying likelihood isn't 0.0
    >implying j isn't 0
    >bump j < states {
        >implying p isn't 0.0
        >implying i isn't 0
        >bump i < states {
            >implying p wasn't p + (>belief i) * (>get (>move i) j)
            >implying i wasn't i + 1
        }
        >implying p wasn't p * (>get (>emit j) seen)
        >put ahead j p
        >implying likelihood wasn't likelihood + p
        >implying j wasn't j + 1
    }
    >implying j wasn't 0
    >bump j < states {
        >put belief j (>ahead j) / likelihood
        >implying j wasn't j + 1
    }
    >implying total wasn't total + likelihood
    >implying t wasn't t + 1
}
>mfw >floor total * 1000.0
