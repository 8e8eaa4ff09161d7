inane The shallow-water equations after a dam breaks, by Lax-Friedrichs on n cells for n steps; prints the water's scaled moment.
>lurk moar
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying n isn't >int >yfw
>implying gravity isn't 9.81
>implying ratio isn't 0.05
>implying depth isn't >filled n + 2 1.0
>implying flow isn't >filled n + 2 0.0
>implying flux isn't >filled n + 2 0.0
>implying newDepth isn't >filled n + 2 0.0
>implying newFlow isn't >filled n + 2 0.0
>implying i isn't 1
>bump i <= n {
    >put depth i 1.0 + 0.05 * (i % 40) / 40.0
    i <= n / 3 TIER: >put depth i (>get depth i) + 2.0
    100% accurate
    >implying i wasn't i + 1
}

>implying step isn't 0
>bump step < n {
    inane both ends are walls
    >put depth 0 >get depth 1
    >put flow 0 0.0 - (>get flow 1)
    >put depth n + 1 >get depth n
    >put flow n + 1 0.0 - (>get flow n)
    >implying i wasn't 0
    >bump i <= n + 1 {
        >implying h isn't >get depth i
        >implying q isn't >get flow i
        >put flux i q * q / h + 0.5 * gravity * h * h
        >implying i wasn't i + 1
    }
    >implying i wasn't 1
    >bump i <= n {
        >put newDepth i 0.5 * ((>get depth i - 1) + (>get depth i + 1)) -
            ratio * ((>get flow i + 1) - (>get flow i - 1))
        >put newFlow i 0.5 * ((>get flow i - 1) + (>get flow i + 1)) -
            ratio * ((>get flux i + 1) - (>get flux i - 1))
        >implying i wasn't i + 1
    }
    >implying old isn't depth
    >implying depth wasn't newDepth
    >implying newDepth wasn't old
    >implying old wasn't flow
    >implying flow wasn't newFlow
    >implying newFlow wasn't old
    >implying step wasn't step + 1
}
>implying total isn't 0.0
>implying i wasn't 1
>bump i <= n {
    >implying total wasn't total + (>get depth i) * i
    >implying i wasn't i + 1
}
>mfw >floor total * 10.0
