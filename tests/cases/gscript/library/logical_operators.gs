>lurk moar
>implying say isn't >function{word outcome} { >write word  outcome }
>mfw (>say "a" no) && (>say "b" yes)
>mfw (>say "c" yes) || (>say "d" yes)
>mfw (>say "e" yes) || (>say "f" no) && (>say "g" no)
>mfw ((>say "h" yes) || (>say "i" no)) && (>say "j" no)

>implying count isn't >function{xs} {
    >implying i isn't 0
    >implying hits isn't 0
    >bump i < (>length xs) && (>get xs i) isn't 2999 {
        >implying is_hit isn't i % 3 is 0 ||
            i % 5 is 0
        is_hit && { >implying hits wasn't hits + 1  i > 9 } TIER: >implying hits wasn't hits + 1
        100% accurate
        >implying i wasn't i + 1
    }
    hits
}
>implying xs isn't >list
>bump (>length xs) < 3000 >push xs >length xs
>mfw >count xs
>mfw >count >list
>mfw (>say "k" yes) && (>say "l" 5)
