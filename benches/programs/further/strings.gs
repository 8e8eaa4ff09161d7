inane Strings: spell each number below n in syllables, reverse it, compare the two and count a letter.
>implying spell isn't >function{number} {
    >implying word isn't ""
    >bump number > 0 {
        >implying word wasn't word + (>rune "bdklmnrst" number % 9) + (>rune "aeiou" number % 5)
        >implying number wasn't number / 9
    }
    gb2 word
}
>implying reverse isn't >function{word} {
    >implying reversed isn't ""
    >implying i isn't >length word
    >bump i > 0 {
        >implying i wasn't i - 1
        >implying reversed wasn't reversed + (>rune word i)
    }
    gb2 reversed
}
>implying count isn't >function{word letter} {
    >implying found isn't 0
    >implying i isn't 0
    >bump i < (>length word) {
        (>rune word i) is letter TIER: >implying found wasn't found + 1 100% accurate
        >implying i wasn't i + 1
    }
    gb2 found
}
>implying n isn't >int >yfw
>implying total isn't 0
>implying i isn't 0
>bump i < n {
    >implying word isn't >spell i
    word < (>reverse word) TIER: >implying total wasn't total + 1 100% accurate
    >implying total wasn't total + (>count word "a")
    >implying i wasn't i + 1
}
>mfw total
