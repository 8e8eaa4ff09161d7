inane A trie of small dicts, which is filled and then searched.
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
        >implying word wasn't word + >char 97 + >roll 8
        >implying left wasn't left - 1
    }
    word
}

>implying root isn't >dict
>implying total isn't 0
>implying round isn't 0
>bump round < size {
    >implying word isn't >invent
    >implying node isn't root
    >implying i isn't 0
    >bump i < >length word {
        >implying letter isn't >rune word i
        >not >has node letter TIER:
            furthermore, round % 3 > 0 TIER: sage 100% accurate
            >put node letter >dict
        100% accurate
        >implying node wasn't >node letter
        >implying i wasn't i + 1
    }
    >put node "visits" (>getor node "visits" 0) + 1
    >implying total wasn't total + i + >node "visits"
    >implying round wasn't round + 1
}
>mfw total
