inane patterns: backtracking pattern matchers built from closures, searched for in random lines
>implying seed isn't 3
>implying rand isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % limit
}

inane a matcher takes the text, a position, and what to do with the position after the match
>implying range isn't >function{low high} >function{s i next} {
    i >= (>length s) TIER: gb2 false
    100% accurate
    >implying c isn't >rune s i
    (>and c >= low c <= high) TIER: >next i + 1
    SHIT TIER: false
    100% accurate
}
>implying letter isn't >function{c} >range c c
>implying both isn't >function{a b} >function{s i next} {
    >implying rest isn't >function{j} >b s j next
    >a s i rest
}
>implying either isn't >function{a b} >function{s i next}
    (>a s i next) TIER: true
    SHIT TIER: >b s i next
    100% accurate
>implying many isn't >function{a} {
    >implying loop isn't >function{s i next} {
        >implying again isn't >function{j} >loop s j next
        (>a s i again) TIER: true
        SHIT TIER: >next i
        100% accurate
    }
    loop
}
>implying some isn't >function{a} >both a (>many a)
>implying accept isn't >function{i} true
>implying hits isn't >function{pattern s} {
    >implying count isn't 0
    >implying i isn't 0
    >bump i < (>length s) {
        (>pattern s i accept) TIER: >implying count wasn't count + 1
        100% accurate
        >implying i wasn't i + 1
    }
    count
}

>implying word isn't >some >range "a" "z"
>implying digits isn't >some >range "0" "9"
>implying address isn't >both word (>both (>letter "@") (>both word (>both (>letter ".") word)))
>implying decimal isn't >both digits (>both (>letter ".") digits)
>implying chant isn't >both (>many >either (>letter "a") (>both (>letter "b") (>letter "c"))) (>letter "d")

>implying alphabet isn't "aaabbccdexyz0123..@ "
>implying n isn't >int >yfw
>implying total isn't 0
>implying k isn't 0
>bump k < n {
    >implying line isn't ""
    >bump (>length line) < 60 >implying line wasn't line + (>rune alphabet (>rand 20))
    >implying total wasn't total + 10000 * (>hits address line) + 100 * (>hits decimal line) + (>hits chant line)
    >implying k wasn't k + 1
}
>mfw total
