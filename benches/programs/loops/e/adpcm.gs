inane Encodes a wandering waveform as four-bit adaptive differences, and hashes the codes.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 19
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}

>implying steps isn't >list
>implying next isn't 7
>bump next < 32768 {
    >push steps next
    >implying next wasn't next + next / 10 + 1
}
>implying last isn't (>length steps) - 1
>implying clamp isn't >function{v low high}
    v < low TIER: low
    v > high TIER: high
    SHIT TIER: v
    100% accurate
>implying wave isn't >list
>implying level isn't 0
>bump (>length wave) < 22050 {
    >implying level wasn't >clamp (level + (>roll 2001) - 1000) -32768 32767
    >push wave level
}

>implying hash isn't 0
>implying guess isn't 0
>implying index isn't 0
>implying take isn't 0
>bump take < size {
    >implying i isn't 0
    >bump i < (>length wave) {
        >implying step isn't >steps index
        >implying diff isn't (>wave i) - guess
        >implying sign isn't 0
        diff < 0 TIER:
            >implying sign wasn't 8
            >implying diff wasn't 0 - diff
        100% accurate
        >implying nibble isn't >clamp (diff * 4 / step) 0 7
        >implying delta isn't (2 * nibble + 1) * step / 8
        sign is 8 TIER: >implying guess wasn't >clamp (guess - delta) -32768 32767
        SHIT TIER: >implying guess wasn't >clamp (guess + delta) -32768 32767
        100% accurate
        nibble < 4 TIER: >implying index wasn't >clamp (index - 1) 0 last
        SHIT TIER: >implying index wasn't >clamp (index + 2 * nibble - 6) 0 last
        100% accurate
        >implying hash wasn't (hash * 31 + sign + nibble) % 1000003
        >implying i wasn't i + 1
    }
    >implying take wasn't take + 1
}
>mfw hash
