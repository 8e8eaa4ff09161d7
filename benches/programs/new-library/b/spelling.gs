inane Corrects mistyped words by trying every single edit against a word list with frequencies.
>lurk moar

>implying state isn't 88172645
>implying roll isn't >function(sides) {
    >implying state wasn't (state * 1664525 + 1013904223) % 4294967296
    (>shr state 8) % sides
}
>implying times isn't >function(n, action) {
    >implying i isn't 0
    >bump i < n {
        >action i
        >implying i wasn't i + 1
    }
}
>implying invent isn't >function() {
    >implying word isn't ""
    >times 2 + (>roll 3) >function(i) {
        >implying word wasn't word + (>rune "bdfgklmnprstvz" >roll 14) + (>rune "aeiou" >roll 5)
    }
    word
}
>implying checksum isn't 0
>implying note isn't >function(n) >implying checksum wasn't (checksum * 131 + n) % 998244353

>implying n isn't >int >yfw
>implying alphabet isn't "abcdefghijklmnopqrstuvwxyz"
>implying lexicon isn't >list
>implying frequency isn't >dict
>times 20000 >function(i) {
    >implying word isn't >invent
    >push lexicon word
    >put frequency word (>getor frequency word 0) + 1 + (>roll 50)
}

>implying rest isn't >function(s, from) >slice s from >length s
>implying correct isn't >function(word) {
    >has frequency word TIER: gb2 word
    100% accurate
    >implying best isn't word
    >implying bestScore isn't 0
    >implying consider isn't >function(candidate) {
        >implying score isn't >getor frequency candidate 0
        score > bestScore TIER:
            >implying best wasn't candidate
            >implying bestScore wasn't score
        100% accurate
    }
    >times (>length word) + 1 >function(i) {
        >implying left isn't >slice word 0 i
        >implying right isn't >rest word i
        >times 26 >function(c) >consider left + (>rune alphabet c) + right
        right isn't "" TIER:
            >implying tail isn't >rest right 1
            >consider left + tail
            >times 26 >function(c) >consider left + (>rune alphabet c) + tail
        100% accurate
        (>length right) > 1 TIER: >consider left + (>reverse >slice right 0 2) + (>rest right 2)
        100% accurate
    }
    best
}

>times n >function(i) {
    >implying word isn't >lexicon (>roll 20000)
    >implying at isn't >roll >length word
    >implying typed isn't (>slice word 0 at) + (>rune alphabet >roll 26) + (>rest word at + (>roll 2))
    >note >getor frequency (>correct typed) 0
}
>mfw checksum
