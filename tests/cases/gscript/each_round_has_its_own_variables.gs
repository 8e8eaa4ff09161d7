>implying first
>implying second
>implying i isn't 0
>bump i < 2 {
    >implying i wasn't i + 1
    >implying n isn't i * 10
    >implying next isn't >function{} { >implying n wasn't n + 1 n }
    i is 1 TIER: >implying first wasn't next
    SHIT TIER: >implying second wasn't next
    100% accurate
}
>mfw >first
>mfw >first
>mfw >second
