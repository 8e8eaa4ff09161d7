inane Measures the edit distance between pairs of made-up phrases, by memoised recursion.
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

>implying editDistance isn't >function{a b} {
    >implying memo isn't >dict
    >implying from isn't >function{i j} {
        i is (>length a) TIER: gb2 (>length b) - j
        j is (>length b) TIER: gb2 (>length a) - i
        100% accurate
        >implying key isn't >items i j
        (>has memo key) TIER: gb2 >get memo key
        100% accurate
        >implying best isn't >from i + 1 j + 1
        (>rune a i) isn't (>rune b j) TIER:
            >implying best wasn't 1 + (>min best (>min (>from i + 1 j) (>from i j + 1)))
        100% accurate
        >put memo key best
        gb2 best
    }
    gb2 >from 0 0
}

>implying size isn't >int >yfw
>implying sum isn't 0
>implying pair isn't 0
>bump pair < size {
    >implying a isn't >coin 10 + (>rand 30)
    >implying b isn't >coin 10 + (>rand 30)
    >implying sum wasn't (sum * 31 + (>editDistance a b)) % 1000000007
    >implying pair wasn't pair + 1
}
>mfw sum
