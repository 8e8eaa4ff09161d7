>lurk moar
>implying d isn't >dict
>implying key isn't >function{i} {
    i % 4 is 0 TIER: i
    i % 4 is 1 TIER: >string i
    i % 4 is 2 TIER: >items i 0 - i
    SHIT TIER: >pad i 10 + i % 20
    100% accurate
}
>implying i isn't 0
>implying total isn't 0
>bump i < 3000 {
    >put d (>key i) >string i
    i >= 100 TIER: >implying total wasn't total + >int >remove d >key i - 100
    100% accurate
    >implying i wasn't i + 1
}
>mfw >items total (>length d) (>slice (>keys d) 0 3) (>d >key 2999) (>has d >key 2899)
