inane Makes up formulas in x, differentiates each three times, tidying as it goes, and sums up
inane the results' sizes and their values at a few points. The input is the number of formulas.

>implying PRIME isn't 1000003
>implying seed isn't 4242
>implying random isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % limit
}

inane A formula is a kind and two parts. All arithmetic is modulo PRIME.
>implying node isn't >function{kind left right} >function{pick} >pick kind left right
>implying kindOf isn't >function{f} >f >function{kind left right} kind
>implying leftOf isn't >function{f} >f >function{kind left right} left
>implying rightOf isn't >function{f} >f >function{kind left right} right

>implying number isn't >function{n} >node "number" (n % PRIME) forever alone
>implying X isn't >node "x" forever alone forever alone
>implying isNumber isn't >function{f} (>kindOf f) is "number"
>implying equals isn't >function{f n}
    >isNumber f TIER: (>leftOf f) is n
    SHIT TIER: no
    100% accurate

>implying sum isn't >function{a b}
    >equals a 0 TIER: b
    >equals b 0 TIER: a
    >and (>isNumber a) (>isNumber b) TIER: >number (>leftOf a) + (>leftOf b)
    SHIT TIER: >node "sum" a b
    100% accurate

>implying product isn't >function{a b}
    >or (>equals a 0) (>equals b 1) TIER: a
    >or (>equals b 0) (>equals a 1) TIER: b
    >and (>isNumber a) (>isNumber b) TIER: >number (>leftOf a) * (>leftOf b)
    SHIT TIER: >node "product" a b
    100% accurate

>implying power isn't >function{base n}
    n is 1 TIER: base
    SHIT TIER: >node "power" base n
    100% accurate

>implying invent isn't >function{depth} {
    >implying choice isn't >random 10
    >or (depth is 0) (choice is 9) TIER:
        furthermore,
        choice < 4 TIER: >number 1 + (>random 9)
        SHIT TIER: X
        100% accurate
    choice < 4 TIER: >sum (>invent depth - 1) (>invent depth - 1)
    choice < 7 TIER: >product (>invent depth - 1) (>invent depth - 1)
    SHIT TIER: >power (>invent depth - 1) (2 + (>random 3))
    100% accurate
}

>implying derive isn't >function{f} >f >function{kind a b}
    kind is "number" TIER: >number 0
    kind is "x" TIER: >number 1
    kind is "sum" TIER: >sum (>derive a) (>derive b)
    kind is "product" TIER: >sum (>product (>derive a) b) (>product a (>derive b))
    SHIT TIER: >product (>product (>number b) (>power a b - 1)) (>derive a)
    100% accurate

>implying valueAt isn't >function{f x} >f >function{kind a b}
    kind is "number" TIER: a
    kind is "x" TIER: x
    kind is "sum" TIER: ((>valueAt a x) + (>valueAt b x)) % PRIME
    kind is "product" TIER: (>valueAt a x) * (>valueAt b x) % PRIME
    SHIT TIER:
        >implying base isn't >valueAt a x
        >implying result isn't 1
        >bump b > 0 {
            >implying result wasn't result * base % PRIME
            >implying b wasn't b - 1
        }
        result
    100% accurate

>implying sizeOf isn't >function{f} {
    >implying kind isn't >kindOf f
    >or (kind is "number") (kind is "x") TIER: 1
    kind is "power" TIER: 1 + (>sizeOf >leftOf f)
    SHIT TIER: 1 + (>sizeOf >leftOf f) + (>sizeOf >rightOf f)
    100% accurate
}

>implying count isn't >int >yfw
>implying check isn't 0
>bump count > 0 {
    >implying formula isn't >invent 5
    >implying order isn't 1
    >bump order <= 3 {
        >implying formula wasn't >derive formula
        >implying values isn't (>valueAt formula 2) + (>valueAt formula 7 + order)
        >implying check wasn't (check * 31 + values + (>sizeOf formula)) % 1000000007
        >implying order wasn't order + 1
    }
    >implying count wasn't count - 1
}
>mfw check
