inane Sums the Bray-Curtis dissimilarities between 60 meadow plots over n surveys.
>lurk moar
>implying n isn't >int >yfw
>implying seed isn't 12345
>implying draw isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying uniform isn't >function{} (>draw) / 2147483647.0
>implying PLOTS isn't 60
>implying SPECIES isn't 120
>implying cover isn't >list
>bump (>length cover) < PLOTS {
    >implying row isn't >list
    >bump (>length row) < SPECIES {
        >implying u isn't >uniform
        >push row 100.0 * u * u * u
    }
    >push cover row
}
>implying brayCurtis isn't >function{a b} {
    >implying shared isn't 0.0
    >implying all isn't 0.0
    >implying s isn't 0
    >bump s < SPECIES {
        >implying x isn't >get a s
        >implying y isn't >get b s
        x < y TIER: >implying shared wasn't shared + x
        SHIT TIER: >implying shared wasn't shared + y
        100% accurate
        >implying all wasn't all + (x + y)
        >implying s wasn't s + 1
    }
    gb2 1.0 - 2.0 * shared / all
}
>implying total isn't 0.0
>implying survey isn't 0
>bump survey < n {
    >implying i isn't 0
    >bump i < PLOTS {
        >implying plot isn't >get cover i
        >implying changed isn't (>draw) % SPECIES
        >put plot changed 50.0 * (>uniform)
        >implying j isn't 0
        >bump j < i {
            >implying total wasn't total + (>brayCurtis plot (>get cover j))
            >implying j wasn't j + 1
        }
        >implying i wasn't i + 1
    }
    >implying survey wasn't survey + 1
}
>mfw >floor total * 1000.0
