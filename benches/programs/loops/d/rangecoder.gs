inane Compresses n bytes with an adaptive binary range coder, and hashes the digits it emits.
>lurk moar
>implying n isn't >int >yfw
>implying seed isn't 12345
>implying draw isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}
>implying text isn't >list
>bump (>length text) < 10000 {
    >implying r isn't (>draw) % 256
    >push text r * r * r / 65536
}
>implying odds isn't >filled 256 2048
>implying low isn't 0
>implying range isn't 16777216
>implying check isn't 0
>implying i isn't 0
>bump i < n {
    >implying byte isn't >get text i % 10000
    >implying node isn't 1
    >bump node < 256 {
        >implying p isn't >get odds node
        >implying bound isn't range / 4096 * p
        byte % 2 is 0 TIER:
            >implying range wasn't bound
            >put odds node p + (4096 - p) / 32
            >implying node wasn't node * 2
        SHIT TIER:
            >implying low wasn't low + bound
            >implying range wasn't range - bound
            >put odds node p - p / 32
            >implying node wasn't node * 2 + 1
        100% accurate
        >implying byte wasn't byte / 2
        >bump range < 65536 {
            >implying check wasn't (check * 31 + low / 65536) % 1000003
            >implying low wasn't low % 65536 * 256
            >implying range wasn't range * 256
        }
    }
    >implying i wasn't i + 1
}
>mfw check
