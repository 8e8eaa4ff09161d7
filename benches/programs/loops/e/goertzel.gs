inane Finds the loudest of eight dial tones in each frame of a noisy recording, by Goertzel's recurrence.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 11
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}

>implying audio isn't >list
>bump (>length audio) < 8000 >push audio (>roll 2001) / 1000.0 - 1.0
>implying tones isn't >list
>implying words isn't >split "1.7077 1.6453 1.5687 1.4782 1.1641 0.9964 0.7986 0.5685" " "
>bump (>length tones) < 8 >push tones >float (>get words (>length tones))

>implying power isn't >function{start coeff} {
    >implying s1 isn't 0.0
    >implying s2 isn't 0.0
    >implying i isn't start
    >bump i < start + 205 {
        >implying s isn't (>audio i) + coeff * s1 - s2
        >implying s2 wasn't s1
        >implying s1 wasn't s
        >implying i wasn't i + 1
    }
    gb2 s1 * s1 + s2 * s2 - coeff * s1 * s2
}

>implying total isn't 0
>implying frame isn't 0
>bump frame < size {
    >implying start isn't >roll 7795
    >implying best isn't 0
    >implying loudest isn't 0.0
    >implying t isn't 0
    >bump t < 8 {
        >implying p isn't >power start (>tones t)
        p > loudest TIER:
            >implying loudest wasn't p
            >implying best wasn't t
        100% accurate
        >implying t wasn't t + 1
    }
    >implying total wasn't total + best + (>floor loudest)
    >implying frame wasn't frame + 1
}
>mfw total
