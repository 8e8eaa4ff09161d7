inane Counts the position fixes of a sheep's collar that fall inside a ragged pasture, by ray crossings.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 14
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}

>implying xs isn't >list
>implying ys isn't >list
>implying dx isn't 1.0
>implying dy isn't 0.0
>bump (>length xs) < 120 {
    >implying radius isn't 300.0 + (>roll 200)
    >push xs radius * dx
    >push ys radius * dy
    >implying turned isn't dx * 0.99863 - dy * 0.052336
    >implying dy wasn't dx * 0.052336 + dy * 0.99863
    >implying dx wasn't turned
}

>implying contains isn't >function{x y} {
    >implying inside isn't false
    >implying j isn't (>length xs) - 1
    >implying i isn't 0
    >bump i < (>length xs) {
        >implying yi isn't >ys i
        >implying yj isn't >ys j
        (yi > y) isn't (yj > y) TIER:
            furthermore,
            x < ((>xs j) - (>xs i)) * (y - yi) / (yj - yi) + (>xs i) TIER:
                >implying inside wasn't >not inside
            100% accurate
        100% accurate
        >implying j wasn't i
        >implying i wasn't i + 1
    }
    gb2 inside
}

>implying count isn't 0
>implying fix isn't 0
>bump fix < size {
    >implying x isn't (>roll 100000) / 100.0 - 500.0
    >implying y isn't (>roll 100000) / 100.0 - 500.0
    (>contains x y) TIER: >implying count wasn't count + 1
    100% accurate
    >implying fix wasn't fix + 1
}
>mfw count
