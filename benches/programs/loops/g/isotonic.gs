inane Fits rising dose-response curves by pooling adjacent violators, and totals the squared errors.
>lurk moar
>implying seed isn't 53
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying trials isn't >int >yfw
>implying n isn't 2000
>implying noise isn't >list
>implying weights isn't >list
>implying response isn't >list
>implying level isn't >list
>implying mass isn't >list
>implying last isn't >list
>bump (>length weights) < n {
    >push noise (>uniform) - 0.5
    >push noise (>uniform) - 0.5
    >push weights 0.5 + (>uniform)
    >push response 0.0
    >push level 0.0
    >push mass 0.0
    >push last 0
}
>implying total isn't 0
>implying trial isn't 0
>bump trial < trials {
    >implying half isn't 200.0 + 800.0 * (>uniform)
    >implying shift isn't trial * 61 % n
    >implying i isn't 0
    >bump i < n {
        >put response i i / (i + half) + 0.1 * (>get noise i + shift)
        >implying i wasn't i + 1
    }
    >implying blocks isn't 0
    >implying i wasn't 0
    >bump i < n {
        >implying y isn't >get response i
        >implying w isn't >get weights i
        >bump blocks > 0 {
            (>get level blocks - 1) < y TIER: sage
            100% accurate
            >implying blocks wasn't blocks - 1
            >implying m isn't >get mass blocks
            >implying y wasn't (y * w + (>get level blocks) * m) / (w + m)
            >implying w wasn't w + m
        }
        >put level blocks y
        >put mass blocks w
        >put last blocks i
        >implying blocks wasn't blocks + 1
        >implying i wasn't i + 1
    }
    >implying error isn't 0.0
    >implying b isn't 0
    >implying i wasn't 0
    >bump i < n {
        i > (>get last b) TIER: >implying b wasn't b + 1
        100% accurate
        >implying d isn't (>get response i) - (>get level b)
        >implying error wasn't error + (>get weights i) * d * d
        >implying i wasn't i + 1
    }
    >implying total wasn't total + blocks + (>floor error * 100000.0)
    >implying trial wasn't trial + 1
}
>mfw total
