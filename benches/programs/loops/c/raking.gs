inane Surveys: rakes the weights of n respondents to census margins, with trimming, and gives the effective sample size.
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

>implying column isn't >function{levels} {
    >implying answers isn't >list
    >bump (>length answers) < n {
        >implying a isn't (>rand) % levels
        >implying b isn't (>rand) % levels
        b < a TIER: >push answers b
        SHIT TIER: >push answers a
        100% accurate
    }
    gb2 answers
}
>implying age isn't >column 8
>implying region isn't >column 12
>implying schooling isn't >column 5
>implying weights isn't >filled n 1.0

>implying rake isn't >function{answers levels} {
    >implying totals isn't >filled levels 0.0
    >implying i isn't 0
    >bump i < n {
        >implying level isn't >get answers i
        >put totals level (>get totals level) + (>get weights i)
        >implying i wasn't i + 1
    }
    >implying target isn't (>float n) / levels
    >implying i wasn't 0
    >bump i < n {
        >implying w isn't (>get weights i) * target / (>get totals (>get answers i))
        w > 8.0 TIER: >implying w wasn't 8.0
        w < 0.25 TIER: >implying w wasn't 0.25
        100% accurate
        >put weights i w
        >implying i wasn't i + 1
    }
}

>implying pass isn't 0
>bump pass < 200 {
    >rake age 8
    >rake region 12
    >rake schooling 5
    >implying pass wasn't pass + 1
}

>implying sum isn't 0.0
>implying squares isn't 0.0
>implying i isn't 0
>bump i < n {
    >implying w isn't >get weights i
    >implying sum wasn't sum + w
    >implying squares wasn't squares + w * w
    >implying i wasn't i + 1
}
>mfw >floor sum * sum / squares * 1000.0
