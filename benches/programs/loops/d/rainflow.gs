inane Adds up metal fatigue damage at n strain gauges by four-point rainflow cycle counting.
>lurk moar
>implying n isn't >int >yfw
>implying seed isn't 12345
>implying draw isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying uniform isn't >function{} (>draw) / 2147483647.0
>implying abs isn't >function{x} {
    x < 0.0 TIER: 0.0 - x
    SHIT TIER: x
    100% accurate
}
>implying load isn't >list
>implying level isn't 0.0
>bump (>length load) < 20000 {
    >implying level wasn't 0.8 * level + (>uniform) - 0.5
    >push load level
}
>implying damage isn't 0.0
>implying gauge isn't 0
>bump gauge < n {
    >implying mix isn't 1.0 * gauge / n
    >implying peaks isn't >list
    >implying before isn't 0.0
    >implying slope isn't 0.0
    >implying i isn't 0
    >bump i < 20000 {
        >implying stress isn't (>get load i) + mix * (>get load 19999 - i)
        (stress - before) * slope < 0.0 TIER:
            >bump (>length peaks) >= 3 {
                >implying top isn't >length peaks
                >implying b isn't >get peaks top - 2
                >implying c isn't >get peaks top - 1
                >implying range isn't >abs c - b
                range > (>abs before - c) TIER: sage
                range > (>abs b - (>get peaks top - 3)) TIER: sage
                100% accurate
                >implying damage wasn't damage + range * range * range
                >pop peaks
                >pop peaks
            }
            >push peaks before
        100% accurate
        >implying slope wasn't stress - before
        >implying before wasn't stress
        >implying i wasn't i + 1
    }
    >implying gauge wasn't gauge + 1
}
>mfw >floor damage * 100.0
