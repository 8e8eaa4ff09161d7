>implying i isn't 0
>implying total isn't 0
>bump i < 1000 {
    i is 850 TIER: >implying add wasn't sub 100% accurate
    >implying total wasn't >add total 2
    >implying i wasn't i + 1
}
>mfw total
{
    >implying not isn't >function{a b} a + b
    >mfw >not 2 3
}
>implying size isn't length
>mfw >size
    "tea"
>mfw mul
>mfw size
>mfw >>function{f} >f 16; sqrt
