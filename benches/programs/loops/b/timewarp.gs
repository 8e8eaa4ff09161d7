inane The dynamic time warping distance between two random walks of n steps, scaled.
>lurk moar
>implying seed isn't 12345
>implying next isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying uniform isn't >function{} (>next) / 2147483647.0
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying least isn't >function{a b}
    a < b TIER: a
    SHIT TIER: b
    100% accurate

>implying walk isn't >function{n} {
    >implying xs isn't >list
    >implying x isn't 0.0
    >bump (>length xs) < n {
        >implying x wasn't 0.99 * x + (>uniform) - 0.5
        >push xs x
    }
    gb2 xs
}

>implying distance isn't >function{a b} {
    >implying m isn't >length b
    >implying previous isn't >filled m + 1 Infinity
    >implying current isn't >filled m + 1 Infinity
    >put previous 0 0.0
    >implying i isn't 0
    >bump i < (>length a) {
        >put current 0 Infinity
        >implying j isn't 1
        >bump j <= m {
            >implying gap isn't (>get a i) - (>get b j - 1)
            >implying best isn't >least (>least (>get previous j) (>get previous j - 1)) (>get current j - 1)
            >put current j gap * gap + best
            >implying j wasn't j + 1
        }
        >implying old isn't previous
        >implying previous wasn't current
        >implying current wasn't old
        >implying i wasn't i + 1
    }
    gb2 >get previous m
}

>implying n isn't >int >yfw
>implying first isn't >walk n
>implying second isn't >walk n
>mfw >floor (>distance first second) * 1000.0
