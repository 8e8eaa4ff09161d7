inane A loop whose types keep changing: every so often, x moves on to another kind of value.
>implying fresh isn't >function{kind i}
    kind is 0 TIER: i
    kind is 1 TIER: i + 0.5
    kind is 2 TIER: i + 100000000000000000000
    kind is 3 TIER: >string i
    SHIT TIER: 9223372036854775807 - i % 7
    100% accurate
>implying n isn't >int >yfw
>implying period isn't 1
>implying total isn't 0
>implying i isn't 0
>bump i < n {
    >implying x isn't >fresh (i / period % 5) i
    >implying twice isn't x + x
    x < twice TIER: >implying total wasn't total + 1 100% accurate
    x is i TIER: >implying total wasn't total + 2 100% accurate
    i % 50000 is 0 TIER: >implying period wasn't (period * 31 + 4999) % 20011 + 1 100% accurate
    >implying i wasn't i + 1
}
>mfw total
