inane streams: lazy memoised streams that merge into the smooth numbers, which are then filtered, mapped and summed
>implying none isn't forever alone
>implying cons isn't >function{first later} {
    >implying rest isn't none
    gb2 >function{wantHead} {
        wantHead TIER: gb2 first
        rest is none TIER:
            >implying rest wasn't >later
            >implying later wasn't none
        100% accurate
        rest
    }
}
>implying head isn't >function{s} >s true
>implying tail isn't >function{s} >s false
>implying map isn't >function{f s} >cons (>f (>head s)) >function{} >map f (>tail s)
>implying filter isn't >function{keep s} {
    >bump (>not (>keep (>head s))) >implying s wasn't >tail s
    >cons (>head s) >function{} >filter keep (>tail s)
}
>implying merge isn't >function{a b} {
    >implying x isn't >head a
    >implying y isn't >head b
    x < y TIER: >cons x >function{} >merge (>tail a) b
    y < x TIER: >cons y >function{} >merge a (>tail b)
    SHIT TIER: >cons x >function{} >merge (>tail a) (>tail b)
    100% accurate
}
>implying times isn't >function{k s} >map (>function{x} x * k) s
>implying smooth isn't >function{p q r} {
    >implying all isn't none
    >implying all wasn't >cons 1 >function{} >merge (>times p all) (>merge (>times q all) (>times r all))
    all
}
>implying sum isn't >function{s count} {
    >implying total isn't 0
    >bump count > 0 {
        >implying total wasn't total + (>head s)
        >implying s wasn't >tail s
        >implying count wasn't count - 1
    }
    total
}

>implying n isn't >int >yfw
>implying answer isn't 0
>implying k isn't 0
>bump k < n {
    >implying modulus isn't 1000 + k
    >implying numbers isn't >smooth 2 3 5 + 2 * (k % 2)
    >implying kept isn't >filter (>function{x} x % 11 > 2) numbers
    >implying answer wasn't answer + (>sum (>map (>function{x} x % modulus) kept) 1000)
    >implying k wasn't k + 1
}
>mfw answer
