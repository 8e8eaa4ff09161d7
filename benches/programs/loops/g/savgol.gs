inane Smooths noisy spectra with a Savitzky-Golay filter and sums the positions of their peaks.
>lurk moar
>implying seed isn't 11
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying scans isn't >int >yfw
>implying n isn't 3000
>implying taps isn't >list
>implying k isn't -5
>bump k <= 5 {
    >push taps (89 - 5 * k * k) / 429.0
    >implying k wasn't k + 1
}
>implying clean isn't >list
>implying noise isn't >list
>implying raw isn't >list
>implying smooth isn't >list
>implying i isn't 0
>bump i < n {
    >implying d isn't (i % 150 - 75) / 9.0
    >push clean 1.0 / (1.0 + d * d)
    >push noise (>uniform) - 0.5
    >push noise (>uniform) - 0.5
    >push raw 0.0
    >push smooth 0.0
    >implying i wasn't i + 1
}
>implying total isn't 0
>implying scan isn't 0
>bump scan < scans {
    >implying shift isn't scan * 37 % n
    >implying gain isn't 0.1 + 0.4 * (>uniform)
    >implying i wasn't 0
    >bump i < n {
        >put raw i (>get clean i) + gain * (>get noise i + shift)
        >implying i wasn't i + 1
    }
    >implying i wasn't 5
    >bump i < n - 5 {
        >implying sum isn't 0.0
        >implying j isn't 0
        >bump j < 11 {
            >implying sum wasn't sum + (>get taps j) * (>get raw i + j - 5)
            >implying j wasn't j + 1
        }
        >put smooth i sum
        >implying i wasn't i + 1
    }
    >implying i wasn't 6
    >bump i < n - 6 {
        >implying y isn't >get smooth i
        y > 0.6 TIER:
            furthermore,
            (>and (y > (>get smooth i - 1)) (y >= (>get smooth i + 1))) TIER: >implying total wasn't total + i
            100% accurate
        100% accurate
        >implying i wasn't i + 1
    }
    >implying scan wasn't scan + 1
}
>mfw total
