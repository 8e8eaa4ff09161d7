inane Sorts records by a number, by a name, and by several fields at once.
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

>implying people isn't >list
>bump (>length people) < size >push people >items (>invent) 18 + (>roll 50) (>roll 100000) / 8.0 (>length people)
>implying digest isn't >function{rows} {
    >implying hash isn't 0
    >implying i isn't 0
    >bump i < >length rows {
        >implying hash wasn't (hash * 31 + >(>rows i) 3) % 1000000007
        >implying i wasn't i + 1
    }
    hash
}
>implying by_pay isn't >sortby people >function{person} >person 2
>implying by_name isn't >sortby people >function{person} >person 0
>implying by_all isn't >sortby people >function{person} >items (>person 1) 0 - (>person 2) (>person 0)
>mfw (>digest by_pay) + (>digest by_name) + (>digest by_all)
