inane Searches for a binary radar code of low autocorrelation by flipping chips, and sums the energies kept.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 2024
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}

>implying chips isn't 63
>implying pulse isn't >list
>bump (>length pulse) < chips >push pulse 2 * (>roll 2) - 1
>implying energy isn't >function{} {
    >implying sum isn't 0
    >implying shift isn't 1
    >bump shift < chips {
        >implying c isn't 0
        >implying i isn't 0
        >bump i < chips - shift {
            >implying c wasn't c + (>pulse i) * (>pulse i + shift)
            >implying i wasn't i + 1
        }
        >implying sum wasn't sum + c * c
        >implying shift wasn't shift + 1
    }
    gb2 sum
}
>implying current isn't >energy
>implying total isn't 0
>implying trial isn't 0
>bump trial < size {
    >implying k isn't >roll chips
    >put pulse k 0 - (>pulse k)
    >implying next isn't >energy
    next <= current + (>roll 120) TIER: >implying current wasn't next
    SHIT TIER: >put pulse k 0 - (>pulse k)
    100% accurate
    >implying total wasn't total + current
    >implying trial wasn't trial + 1
}
>mfw total
