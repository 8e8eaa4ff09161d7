inane The lengths of Collatz sequences, memoised by their first numbers.
>lurk moar
>implying size isn't >int >yfw
>implying known isn't >dict
>put known 1 1
>implying steps isn't >function{n} {
    >has known n TIER: gb2 >known n
    100% accurate
    >implying count isn't 1 + >steps (n % 2 is 0 TIER: n / 2 SHIT TIER: 3 * n + 1 100% accurate)
    >put known n count
    count
}
>implying total isn't 0
>implying n isn't 1
>bump n <= size {
    >implying total wasn't total + >steps n
    >implying n wasn't n + 1
}
>mfw total
