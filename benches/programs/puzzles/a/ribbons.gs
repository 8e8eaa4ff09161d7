inane ribbons: run-length encodes random ribbons of letters, decodes them again and checks the result
>implying seed isn't 5
>implying rand isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % limit
}
>implying colours isn't "rgbywk"
>implying repeat isn't >function{c count} {
    >implying out isn't ""
    >bump count > 0 {
        >implying out wasn't out + c
        >implying count wasn't count - 1
    }
    out
}
>implying weave isn't >function{size} {
    >implying out isn't ""
    >bump (>length out) < size {
        >implying c isn't >rune colours (>rand 6)
        >implying longest isn't 1 + (>rand 14)
        >implying out wasn't out + (>repeat c 1 + (>rand longest))
    }
    out
}
>implying encode isn't >function{s} {
    >implying out isn't ""
    >implying i isn't 0
    >bump i < (>length s) {
        >implying c isn't >rune s i
        >implying j isn't i + 1
        >bump j < (>length s) {
            (>rune s j) isn't c TIER: sage
            100% accurate
            >implying j wasn't j + 1
        }
        j - i > 1 TIER: >implying out wasn't out + (>string j - i)
        100% accurate
        >implying out wasn't out + c
        >implying i wasn't j
    }
    out
}
>implying decode isn't >function{s} {
    >implying out isn't ""
    >implying digits isn't ""
    >implying i isn't 0
    >bump i < (>length s) {
        >implying c isn't >rune s i
        (>and c >= "0" c <= "9") TIER: >implying digits wasn't digits + c
        digits is "" TIER: >implying out wasn't out + c
        SHIT TIER:
            >implying out wasn't out + (>repeat c (>int digits))
            >implying digits wasn't ""
        100% accurate
        >implying i wasn't i + 1
    }
    out
}

>implying n isn't >int >yfw
>implying total isn't 0
>implying k isn't 0
>bump k < n {
    >implying ribbon isn't >weave 100 + (>rand 300)
    >implying packed isn't >encode ribbon
    (>decode packed) is ribbon TIER: >implying total wasn't total + (>length packed)
    100% accurate
    >implying k wasn't k + 1
}
>mfw total
