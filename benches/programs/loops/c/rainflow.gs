inane Engineering: rainflow counting of stress cycles in n strain-gauge records, and their fatigue damage by Miner's rule.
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

>implying abs isn't >function{x} {
    x < 0.0 TIER: 0.0 - x
    SHIT TIER: x
    100% accurate
}

>implying damage isn't >function{stress} {
    >implying stack isn't >list
    >implying harm isn't 0.0
    >implying i isn't 1
    >bump i < (>length stress) - 1 {
        >implying here isn't >get stress i
        (here - (>get stress i - 1)) * ((>get stress i + 1) - here) < 0.0 TIER:
            >bump (>length stack) >= 2 {
                >implying top isn't (>length stack) - 1
                >implying range isn't >abs (>get stack top) - (>get stack top - 1)
                (>abs here - (>get stack top)) < range TIER: sage
                100% accurate
                >implying harm wasn't harm + range * range * range
                >pop stack
                >pop stack
            }
            >push stack here
        100% accurate
        >implying i wasn't i + 1
    }
    gb2 harm
}

>implying samples isn't 10000
>implying stress isn't >filled samples 0.0
>implying total isn't 0.0
>implying record isn't 0
>bump record < n {
    >implying load isn't 0.0
    >implying i isn't 0
    >bump i < samples {
        >implying load wasn't 0.9 * load + (>rand) / 2147483647.0 - 0.5
        >put stress i load
        >implying i wasn't i + 1
    }
    >implying total wasn't total + (>damage stress)
    >implying record wasn't record + 1
}
>mfw >floor total * 100.0
