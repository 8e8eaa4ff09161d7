inane Finds the lengths of hailstone sequences with a general memoiser, and tallies them.
>lurk moar

>implying state isn't 88172645
>implying roll isn't >function(sides) {
    >implying state wasn't (state * 1664525 + 1013904223) % 4294967296
    (>shr state 8) % sides
}
>implying times isn't >function(n, action) {
    >implying i isn't 0
    >bump i < n {
        >action i
        >implying i wasn't i + 1
    }
}
>implying each isn't >function(xs, action) >times (>length xs) >function(i) >action (>xs i)
>implying checksum isn't 0
>implying note isn't >function(n) >implying checksum wasn't (checksum * 131 + n) % 998244353

>implying n isn't >int >yfw
>implying memoised isn't >function(f) {
    >implying cache isn't >dict
    >function(x) {
        >has cache x TIER: >cache x
        SHIT TIER:
            >implying result isn't >f x
            >put cache x result
            result
        100% accurate
    }
}

>implying steps
>implying steps wasn't >memoised >function(x) {
    x is 1 TIER: 0
    (>band x 1) is 0 TIER: 1 + (>steps x / 2)
    SHIT TIER: 1 + (>steps 3 * x + 1)
    100% accurate
}

>implying histogram isn't >fill 100 0
>implying longest isn't 0
>times n >function(i) {
    >implying count isn't >steps 1 + (>roll 4 * n)
    >implying bucket isn't >min count / 10 99
    >put histogram bucket (>histogram bucket) + 1
    >implying longest wasn't >max longest count
}
>each histogram note
>note longest
>mfw checksum
