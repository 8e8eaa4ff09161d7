inane slopes: differentiates random formulas symbolically, simplifying as it goes, then prints and evaluates them
>implying seed isn't 61
>implying rand isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % limit
}
>implying none isn't forever alone
>implying formula isn't >function{kind a b} >function{field}
    field is "kind" TIER: kind
    field is "a" TIER: a
    SHIT TIER: b
    100% accurate
>implying constant isn't >function{value} >formula "number" value none
>implying x isn't >formula "x" none none
>implying numeric isn't >function{e} (>e "kind") is "number"
>implying equals isn't >function{e value}
    (>numeric e) TIER: (>e "a") is value
    SHIT TIER: false
    100% accurate
>implying sum isn't >function{a b}
    (>equals a 0) TIER: b
    (>equals b 0) TIER: a
    (>and (>numeric a) (>numeric b)) TIER: >constant ((>a "a") + (>b "a")) % 10007
    SHIT TIER: >formula "+" a b
    100% accurate
>implying product isn't >function{a b}
    (>or (>equals a 0) (>equals b 1)) TIER: a
    (>or (>equals b 0) (>equals a 1)) TIER: b
    (>and (>numeric a) (>numeric b)) TIER: >constant (>a "a") * (>b "a") % 10007
    SHIT TIER: >formula "*" a b
    100% accurate
>implying invent isn't >function{depth}
    depth is 0 TIER: {
        (>rand 2) is 0 TIER: x
        SHIT TIER: >constant (>rand 9) + 1
        100% accurate
    }
    (>rand 2) is 0 TIER: >sum (>invent depth - 1) (>invent depth - 1)
    SHIT TIER: >product (>invent depth - 1) (>invent depth - 1)
    100% accurate
>implying derive isn't >function{e} {
    >implying kind isn't >e "kind"
    kind is "number" TIER: >constant 0
    kind is "x" TIER: >constant 1
    kind is "+" TIER: >sum (>derive (>e "a")) (>derive (>e "b"))
    SHIT TIER: >sum (>product (>derive (>e "a")) (>e "b")) (>product (>e "a") (>derive (>e "b")))
    100% accurate
}
>implying value isn't >function{e at} {
    >implying kind isn't >e "kind"
    kind is "number" TIER: >e "a"
    kind is "x" TIER: at
    kind is "+" TIER: ((>value (>e "a") at) + (>value (>e "b") at)) % 10007
    SHIT TIER: (>value (>e "a") at) * (>value (>e "b") at) % 10007
    100% accurate
}
>implying show isn't >function{e} {
    >implying kind isn't >e "kind"
    kind is "number" TIER: >string (>e "a")
    kind is "x" TIER: "x"
    kind is "+" TIER: "(" + (>show (>e "a")) + " + " + (>show (>e "b")) + ")"
    SHIT TIER: (>show (>e "a")) + "*" + (>show (>e "b"))
    100% accurate
}

>implying n isn't >int >yfw
>implying total isn't 0
>implying k isn't 0
>bump k < n {
    >implying slope isn't >derive >invent 5
    >implying bend isn't >derive slope
    >implying total wasn't total + (>length >show slope) + (>value bend k % 100)
    >implying k wasn't k + 1
}
>mfw total
