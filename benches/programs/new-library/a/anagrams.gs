inane Groups made-up words into families of anagrams, and weighs each family.
>lurk moar

>implying seed isn't 20231
>implying rand isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying syllables isn't >words "ba ko mi ru te zan lo fi nu sha ve dor pa gil wo en"
>implying coin isn't >function{count} {
    >implying word isn't ""
    >bump count > 0 {
        >implying word wasn't word + (>get syllables (>rand 16))
        >implying count wasn't count - 1
    }
    gb2 word
}

>implying signature isn't >function{word} {
    >implying letters isn't >list
    >implying i isn't 0
    >bump i < (>length word) {
        >push letters (>rune word i)
        >implying i wasn't i + 1
    }
    gb2 >join (>sort letters) ""
}

>implying size isn't >int >yfw
>implying seen isn't >dict
>implying families isn't >dict
>implying n isn't 0
>bump n < size {
    >implying n wasn't n + 1
    >implying word isn't >coin 2 + (>rand 4)
    (>has seen word) TIER: noko
    100% accurate
    >put seen word true
    >implying key isn't >signature word
    (>has families key) TIER: >push (>get families key) word
    SHIT TIER: >put families key (>items word)
    100% accurate
}

>implying sum isn't 0
>implying signatures isn't >keys families
>bump (>length signatures) > 0 {
    >implying family isn't >get families (>pop signatures)
    >implying members isn't >length family
    >implying sum wasn't (sum + members * members * (>code (>rune (>get family 0) 0))) % 1000000007
}
>mfw sum
