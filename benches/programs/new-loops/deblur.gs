inane Sharpens blurred line spectra by Richardson-Lucy deconvolution and sums the error that is left.
>lurk moar
>implying scans isn't >int >yfw
>implying seed isn't 2024
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}
>implying size isn't 1000
>implying reach isn't 6
>implying kernel isn't >list
>implying k isn't 0 - reach
>bump k <= reach {
    >push kernel (49 - k * k) / 455.0
    >implying k wasn't k + 1
}
>implying blur isn't >function{source target} {
    >implying i isn't 0
    >bump i < size {
        >implying from isn't i - reach
        >implying to isn't i + reach
        from < 0 TIER: >implying from wasn't 0 100% accurate
        to >= size TIER: >implying to wasn't size - 1 100% accurate
        >implying sum isn't 0.0
        >implying j isn't from
        >bump j <= to {
            >implying sum wasn't sum + (>get source j) * (>get kernel j - i + reach)
            >implying j wasn't j + 1
        }
        >put target i sum
        >implying i wasn't i + 1
    }
}
>implying seen isn't >filled size 0.0
>implying ratio isn't >filled size 0.0
>implying gain isn't >filled size 0.0
>implying error isn't 0.0
>implying scan isn't 0
>bump scan < scans {
    >implying truth isn't >list
    >bump (>length truth) < size {
        (>uniform) < 0.03 TIER: >push truth 5.0 + 50.0 * (>uniform)
        SHIT TIER: >push truth 1.0
        100% accurate
    }
    >blur truth seen
    >implying guess isn't >filled size 1.0
    >implying pass isn't 0
    >bump pass < 25 {
        >blur guess ratio
        >implying i isn't 0
        >bump i < size {
            >put ratio i (>get seen i) / (>get ratio i)
            >implying i wasn't i + 1
        }
        >blur ratio gain
        >implying i wasn't 0
        >bump i < size {
            >put guess i (>get guess i) * (>get gain i)
            >implying i wasn't i + 1
        }
        >implying pass wasn't pass + 1
    }
    >implying i isn't 0
    >bump i < size {
        >implying gap isn't (>get guess i) - (>get truth i)
        >implying error wasn't error + gap * gap
        >implying i wasn't i + 1
    }
    >implying scan wasn't scan + 1
}
>mfw >round error * 1000.0
