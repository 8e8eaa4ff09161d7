inane The game of Life, on a set of cells whose names are strings such as "3,-4".
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 1
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}

>implying alive isn't >dict
>bump (>length alive) < 4000 >put alive (>string >roll 100) + "," + (>string >roll 100) true
>implying total isn't 0
>bump size > 0 {
    >implying neighbours isn't >dict
    >implying cells isn't >keys alive
    >implying i isn't 0
    >bump i < >length cells {
        >implying place isn't >split (>cells i) ","
        >implying x isn't >int >place 0
        >implying y isn't >int >place 1
        >implying m isn't 0
        >bump m < 9 {
            m isn't 4 TIER:
                >implying name isn't (>string x + m % 3 - 1) + "," + (>string y + m / 3 - 1)
                >put neighbours name (>getor neighbours name 0) + 1
            100% accurate
            >implying m wasn't m + 1
        }
        >implying i wasn't i + 1
    }
    >implying next isn't >dict
    >implying cells isn't >keys neighbours
    >implying i isn't 0
    >bump i < >length cells {
        >implying count isn't >neighbours >cells i
        count is 3 || count is 2 && (>has alive >cells i) TIER: >put next (>cells i) true
        100% accurate
        >implying i wasn't i + 1
    }
    >implying alive wasn't next
    >implying total wasn't total + >length alive
    >implying size wasn't size - 1
}
>mfw total
