inane Hydrology: routes n hours of storm runoff down a river of 120 reaches by the Muskingum method, with peak flows and hours in flood.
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

>implying reaches isn't 120
>implying c0 isn't >list
>implying c1 isn't >list
>implying c2 isn't >list
>implying bank isn't >list
>implying r isn't 0
>bump r < reaches {
    >implying k isn't 1.0 + (>rand) % 100 / 100.0
    >implying x isn't 0.1 + (>rand) % 15 / 100.0
    >implying d isn't 2.0 * k * (1.0 - x) + 1.0
    >push c0 (1.0 - 2.0 * k * x) / d
    >push c1 (1.0 + 2.0 * k * x) / d
    >push c2 (d - 2.0) / d
    >push bank 60.0 + r * 0.5
    >implying r wasn't r + 1
}
>implying inflow isn't >filled reaches 10.0
>implying outflow isn't >filled reaches 10.0
>implying peak isn't >filled reaches 0.0

>implying runoff isn't 0.0
>implying flooded isn't 0
>implying hour isn't 0
>bump hour < n {
    >implying runoff wasn't runoff * 0.95
    (>rand) % 60 is 0 TIER: >implying runoff wasn't runoff + (>rand) % 120
    100% accurate
    >implying flow isn't 10.0 + runoff
    >implying r wasn't 0
    >bump r < reaches {
        >implying out isn't (>get c0 r) * flow + (>get c1 r) * (>get inflow r) + (>get c2 r) * (>get outflow r)
        >put inflow r flow
        >put outflow r out
        out > (>get peak r) TIER: >put peak r out
        100% accurate
        out > (>get bank r) TIER: >implying flooded wasn't flooded + 1
        100% accurate
        >implying flow wasn't out + 0.3
        >implying r wasn't r + 1
    }
    >implying hour wasn't hour + 1
}

>implying total isn't 0.0
>implying r wasn't 0
>bump r < reaches {
    >implying total wasn't total + (>get peak r)
    >implying r wasn't r + 1
}
>mfw flooded + (>floor total * 100.0)
