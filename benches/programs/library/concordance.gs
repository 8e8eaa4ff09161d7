inane Counts the words of a long text, and ranks them.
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
        >implying word wasn't word + >char 97 + >roll 26
        >implying left wasn't left - 1
    }
    word
}

>implying vocabulary isn't >list
>bump (>length vocabulary) < 20000 >push vocabulary >invent
>implying parts isn't >list
>bump (>length parts) < size {
    >implying word isn't >vocabulary >roll (1 + >roll 20000)
    (>roll 10) is 0 TIER: >push parts (>upper word) + "\n"
    SHIT TIER: >push parts word
    100% accurate
}
>implying text isn't >join parts " "

>implying all isn't >words >lower text
>implying counts isn't >dict
>implying i isn't 0
>bump i < >length all {
    >put counts (>all i) (>getor counts (>all i) 0) + 1
    >implying i wasn't i + 1
}
>implying ranked isn't >sortby (>keys counts) >function{word} >items 0 - (>counts word) word
>implying hash isn't 0
>implying i isn't 0
>bump i < >length ranked {
    >implying hash wasn't (hash * 31 + (>counts >ranked i) * >length >ranked i) % 1000000007
    >implying i wasn't i + 1
}
>mfw hash
