inane The fewest multiplications needed for a product of n matrices, by interval dynamic programming.
>lurk moar
>implying seed isn't 12345
>implying next isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying n isn't >int >yfw
>implying dims isn't >list
>bump (>length dims) <= n >push dims 5 + (>next) % 60
>implying cost isn't >list
>bump (>length cost) < n >push cost >filled n 0

>implying span isn't 1
>bump span < n {
    >implying i isn't 0
    >bump i + span < n {
        >implying j isn't i + span
        >implying row isn't >get cost i
        >implying ends isn't (>get dims i) * (>get dims j + 1)
        >implying best isn't 1000000000
        >implying k isn't i
        >bump k < j {
            >implying trial isn't (>get row k) + (>get (>get cost k + 1) j) + ends * (>get dims k + 1)
            trial < best TIER: >implying best wasn't trial
            100% accurate
            >implying k wasn't k + 1
        }
        >put row j best
        >implying i wasn't i + 1
    }
    >implying span wasn't span + 1
}
>mfw >get (>get cost 0) n - 1
