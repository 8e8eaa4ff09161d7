inane Groups words by their sorted letters.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 1
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}
>implying invent isn't >function{} {
    >implying word isn't ""
    >implying left isn't 2 + (>roll 5) + >roll 6
    >bump left > 0 {
        >implying word wasn't word + >char 97 + >roll 9
        >implying left wasn't left - 1
    }
    word
}

>implying groups isn't >dict
>bump size > 0 {
    >implying word isn't >invent
    >implying letters isn't >list
    >bump (>length letters) < >length word >push letters >rune word >length letters
    >implying signature isn't >join (>sort letters) ""
    >has groups signature TIER: >push (>groups signature) word
    SHIT TIER: >put groups signature >items word
    100% accurate
    >implying size wasn't size - 1
}
>implying total isn't 0
>implying signatures isn't >keys groups
>bump (>length signatures) > 0 {
    >implying count isn't >length >groups >pop signatures
    >implying total wasn't total + count * count
}
>mfw total
