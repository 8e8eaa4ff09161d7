inane Audio: linear-prediction analysis of n speech frames (window, autocorrelation, Levinson-Durbin), summing the prediction gains.
>lurk moar
>implying n isn't >int >yfw

>implying seed isn't 20240611
>implying rand isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}

>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying size isn't 240
>implying order isn't 16
>implying window isn't >list
>implying i isn't 0
>bump i < size {
    >implying t isn't (i - 119.5) / 120.5
    >push window 1.0 - t * t
    >implying i wasn't i + 1
}
>implying frame isn't >filled size 0.0
>implying corr isn't >filled order + 1 0.0
>implying coef isn't >filled order + 1 0.0
>implying old isn't >filled order + 1 0.0

>implying correlate isn't >function{} {
    >implying lag isn't 0
    >bump lag <= order {
        >implying sum isn't 0.0
        >implying i isn't lag
        >bump i < size {
            >implying sum wasn't sum + (>get frame i) * (>get frame i - lag)
            >implying i wasn't i + 1
        }
        >put corr lag sum
        >implying lag wasn't lag + 1
    }
}

>implying residual isn't >function{} {
    >implying error isn't >get corr 0
    >implying m isn't 1
    >bump m <= order {
        >implying acc isn't >get corr m
        >implying j isn't 1
        >bump j < m {
            >implying acc wasn't acc - (>get coef j) * (>get corr m - j)
            >put old j (>get coef j)
            >implying j wasn't j + 1
        }
        >implying k isn't acc / error
        >implying j wasn't 1
        >bump j < m {
            >put coef j (>get old j) - k * (>get old m - j)
            >implying j wasn't j + 1
        }
        >put coef m k
        >implying error wasn't error * (1.0 - k * k)
        >implying m wasn't m + 1
    }
    gb2 error
}

>implying y1 isn't 0.0
>implying y2 isn't 0.0
>implying total isn't 0.0
>implying f isn't 0
>bump f < n {
    >implying formant isn't 1.0 + f % 50 * 0.015
    >implying i wasn't 0
    >bump i < size {
        >implying y isn't (>rand) / 2147483647.0 - 0.5 + formant * y1 - 0.9 * y2
        >implying y2 wasn't y1
        >implying y1 wasn't y
        >put frame i y * (>get window i)
        >implying i wasn't i + 1
    }
    >correlate
    >implying total wasn't total + (>get corr 0) / (>residual)
    >implying f wasn't f + 1
}
>mfw >floor total * 100.0
