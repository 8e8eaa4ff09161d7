inane orchard: plants random keys in a persistent AVL tree made of closures, and looks others up
>implying seed isn't 11
>implying rand isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % limit
}
>implying empty isn't forever alone
>implying left isn't >function{t} >t >function{l k r h} l
>implying key isn't >function{t} >t >function{l k r h} k
>implying right isn't >function{t} >t >function{l k r h} r
>implying height isn't >function{t}
    t is empty TIER: 0
    SHIT TIER: >t >function{l k r h} h
    100% accurate
>implying larger isn't >function{a b}
    a > b TIER: a
    SHIT TIER: b
    100% accurate
>implying node isn't >function{l k r} {
    >implying h isn't 1 + (>larger (>height l) (>height r))
    gb2 >function{pick} >pick l k r h
}
>implying turnRight isn't >function{l k r} >node (>left l) (>key l) (>node (>right l) k r)
>implying turnLeft isn't >function{l k r} >node (>node l k (>left r)) (>key r) (>right r)
>implying balance isn't >function{l k r} {
    >implying lean isn't (>height l) - (>height r)
    lean > 1 TIER: {
        (>height >left l) >= (>height >right l) TIER: >turnRight l k r
        SHIT TIER: >turnRight (>turnLeft (>left l) (>key l) (>right l)) k r
        100% accurate
    }
    lean < -1 TIER: {
        (>height >right r) >= (>height >left r) TIER: >turnLeft l k r
        SHIT TIER: >turnLeft l k (>turnRight (>left r) (>key r) (>right r))
        100% accurate
    }
    SHIT TIER: >node l k r
    100% accurate
}
>implying insert isn't >function{t x}
    t is empty TIER: >node empty x empty
    x < (>key t) TIER: >balance (>insert (>left t) x) (>key t) (>right t)
    x > (>key t) TIER: >balance (>left t) (>key t) (>insert (>right t) x)
    SHIT TIER: t
    100% accurate
>implying contains isn't >function{t x}
    t is empty TIER: false
    x < (>key t) TIER: >contains (>left t) x
    x > (>key t) TIER: >contains (>right t) x
    SHIT TIER: true
    100% accurate
>implying weigh isn't >function{t depth}
    t is empty TIER: 0
    SHIT TIER: (>key t) * depth + (>weigh (>left t) depth + 1) + (>weigh (>right t) depth + 1)
    100% accurate

>implying n isn't >int >yfw
>implying total isn't 0
>implying season isn't 0
>bump season < n {
    >implying tree isn't empty
    >implying i isn't 0
    >bump i < 2000 {
        >implying tree wasn't >insert tree (>rand 10000)
        (>contains tree (>rand 10000)) TIER: >implying total wasn't total + 1
        100% accurate
        >implying i wasn't i + 1
    }
    >implying total wasn't total + (>weigh tree 1)
    >implying season wasn't season + 1
}
>mfw total
