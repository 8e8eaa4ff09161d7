inane vases: finds how high a litre stands in each of many vases, by bisection over adaptive Simpson integrals
>implying abs isn't >function{x}
    x < 0.0 TIER: 0.0 - x
    SHIT TIER: x
    100% accurate
>implying simpson isn't >function{width fa fm fb} width / 6.0 * (fa + 4.0 * fm + fb)
>implying integrate isn't >function{f from to} {
    >implying refine isn't >function{a b fa fm fb whole tolerance} {
        >implying m isn't (a + b) / 2.0
        >implying fl isn't >f (a + m) / 2.0
        >implying fr isn't >f (m + b) / 2.0
        >implying left isn't >simpson m - a fa fl fm
        >implying right isn't >simpson b - m fm fr fb
        >implying error isn't left + right - whole
        (>abs error) <= 15.0 * tolerance TIER: gb2 left + right + error / 15.0
        100% accurate
        >implying half isn't tolerance / 2.0
        gb2 (>refine a m fa fl fm left half) + (>refine m b fm fr fb right half)
    }
    >implying fa isn't >f from
    >implying fm isn't >f (from + to) / 2.0
    >implying fb isn't >f to
    >refine from to fa fm fb (>simpson to - from fa fm fb) 0.00000001
}
>implying bisect isn't >function{f low high} {
    >bump high - low > 0.000001 {
        >implying middle isn't (low + high) / 2.0
        (>f middle) < 0.0 TIER: >implying low wasn't middle
        SHIT TIER: >implying high wasn't middle
        100% accurate
    }
    low
}

inane a shape gives the radius at each height
>implying bulb isn't >function{girth waist} >function{h} 0.2 + girth / (1.0 + 4.0 * (h - waist) * (h - waist))
>implying trumpet isn't >function{flare} >function{h} 0.1 + flare * (>sqrt h + 0.05)
>implying blend isn't >function{a b} >function{h} ((>a h) + (>b h)) / 2.0
>implying level isn't >function{shape} {
    >implying area isn't >function{h} {
        >implying r isn't >shape h
        3.141592653589793 * r * r
    }
    >bisect (>function{h} (>integrate area 0.0 h) - 1.0) 0.0 8.0
}

>implying n isn't >int >yfw
>implying total isn't 0
>implying k isn't 0
>bump k < n {
    >implying bulging isn't >bulb 0.2 + k % 17 / 40.0 0.5 + k % 13 / 10.0
    >implying flared isn't >trumpet 0.15 + k % 11 / 30.0
    >implying shape isn't {
        k % 3 is 0 TIER: bulging
        k % 3 is 1 TIER: flared
        SHIT TIER: >blend bulging flared
        100% accurate
    }
    >implying total wasn't total + (>floor 10000.0 * (>level shape))
    >implying k wasn't k + 1
}
>mfw total
