inane Tracks the gas in sixteen tissue compartments over a log of dives, and sums the ascent ceilings.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 16
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying filled isn't >function{n value} {
    >implying xs isn't >list
    >bump (>length xs) < n >push xs value
    gb2 xs
}

>implying rate isn't >list
>implying offset isn't >list
>implying slope isn't >list
>implying half isn't 240.0
>bump (>length rate) < 16 {
    >implying k isn't >length rate
    >push rate 0.693 / half
    >push offset 1.25 - 0.065 * k
    >push slope 0.52 + 0.029 * k
    >implying half wasn't half * 1.4
}
>implying load isn't >filled 16 0.79

>implying total isn't 0.0
>implying depth isn't 0.0
>implying leg isn't 0
>bump leg < size {
    >implying target isn't >float (>roll 40)
    >implying second isn't 0
    >bump second < 300 {
        >implying depth wasn't depth + (target - depth) * 0.02
        >implying breathed isn't 0.79 * (1.0 + depth * 0.1)
        >implying ceiling isn't 1.0
        >implying k isn't 0
        >bump k < 16 {
            >implying p isn't (>load k) + (breathed - (>load k)) * (>rate k)
            >put load k p
            >implying tolerated isn't (p - (>offset k)) * (>slope k)
            tolerated > ceiling TIER: >implying ceiling wasn't tolerated
            100% accurate
            >implying k wasn't k + 1
        }
        >implying total wasn't total + (ceiling - 1.0) * 10.0
        >implying second wasn't second + 1
    }
    >implying leg wasn't leg + 1
}
>mfw >floor total
