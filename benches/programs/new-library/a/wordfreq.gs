inane Counts the words of a made-up story, ignoring case, and ranks them by frequency.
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

>implying size isn't >int >yfw
>implying vocabulary isn't >list
>bump (>length vocabulary) < 30000 >push vocabulary (>coin 2 + (>rand 3))
>implying story isn't >list
>bump (>length story) < size {
    >implying word isn't >get vocabulary (>rand 1 + (>rand 30000))
    (>rand 10) is 0 TIER: >push story (>upper word)
    SHIT TIER: >push story word
    100% accurate
}
>implying text isn't >join story " "

>implying counts isn't >dict
>implying all isn't >words (>lower text)
>implying i isn't 0
>bump i < (>length all) {
    >implying word isn't >get all i
    >put counts word (>getor counts word 0) + 1
    >implying i wasn't i + 1
}

>implying ranked isn't >sortby (>keys counts) >function{word} (>items 0 - (>get counts word) word)
>implying sum isn't 0
>implying i wasn't 0
>bump i < (>length ranked) {
    >implying word isn't >get ranked i
    >implying sum wasn't (sum * 31 + (>get counts word) * (>length word) + (>code (>rune word 0))) % 1000000007
    >implying i wasn't i + 1
}
>mfw sum
