inane Sums the class numbers of the negative discriminants down to a limit, by counting reduced forms.
>implying limit isn't >int >yfw
>implying gcd isn't >function{a b}
    b is 0 TIER: a
    SHIT TIER: >gcd b a % b
    100% accurate
>implying classes isn't >function{d} {
    >implying count isn't 0
    >implying b isn't d % 2
    >bump 3 * b * b <= d {
        >implying product isn't (b * b + d) / 4
        >implying a isn't b
        a is 0 TIER: >implying a wasn't 1
        100% accurate
        >bump a * a <= product {
            product % a is 0 TIER:
                >implying c isn't product / a
                furthermore,
                (>gcd (>gcd a b) c) > 1 TIER: forever alone
                (>or (b is 0) (>or (a is b) (a is c))) TIER: >implying count wasn't count + 1
                SHIT TIER: >implying count wasn't count + 2
                100% accurate
            100% accurate
            >implying a wasn't a + 1
        }
        >implying b wasn't b + 2
    }
    gb2 count
}
>implying total isn't 0
>implying d isn't 3
>bump d <= limit {
    (>or (d % 4 is 0) (d % 4 is 3)) TIER: >implying total wasn't total + (>classes d)
    100% accurate
    >implying d wasn't d + 1
}
>mfw total
