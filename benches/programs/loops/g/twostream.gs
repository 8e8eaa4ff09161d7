inane Follows two opposed electron beams with a particle-in-cell model, and totals the field energy.
>lurk moar
>implying seed isn't 67
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying steps isn't >int >yfw
>implying n isn't 5000
>implying cells isn't 64
>implying dt isn't 0.1
>implying pos isn't >list
>implying vel isn't >list
>implying i isn't 0
>bump i < n {
    >push pos cells * (>uniform)
    >push vel (i % 2 * 2 - 1) * 3.0 + (>uniform) - 0.5
    >implying i wasn't i + 1
}
>implying density isn't >list
>implying field isn't >list
>bump (>length field) <= cells {
    >push density 0.0
    >push field 0.0
}
>implying charge isn't (>float cells) / n
>implying total isn't 0
>bump steps > 0 {
    >implying c isn't 0
    >bump c <= cells {
        >put density c 0.0
        >implying c wasn't c + 1
    }
    >implying i wasn't 0
    >bump i < n {
        >implying cell isn't >floor >get pos i
        >implying part isn't (>get pos i) - cell
        >put density cell (>get density cell) + (1.0 - part)
        >put density (cell + 1) (>get density cell + 1) + part
        >implying i wasn't i + 1
    }
    >put density 0 (>get density 0) + (>get density cells)
    >put density cells >get density 0
    >put field 0 0.0
    >implying mean isn't 0.0
    >implying c wasn't 1
    >bump c <= cells {
        >put field c (>get field c - 1) + 1.0 - 0.5 * charge * ((>get density c - 1) + (>get density c))
        >implying mean wasn't mean + (>get field c) / cells
        >implying c wasn't c + 1
    }
    >implying energy isn't 0.0
    >implying c wasn't 0
    >bump c <= cells {
        >implying e isn't (>get field c) - mean
        >put field c e
        >implying energy wasn't energy + e * e
        >implying c wasn't c + 1
    }
    >implying i wasn't 0
    >bump i < n {
        >implying x isn't >get pos i
        >implying cell isn't >floor x
        >implying part isn't x - cell
        >implying v isn't (>get vel i) - dt * ((>get field cell) * (1.0 - part) + (>get field cell + 1) * part)
        >implying x wasn't x + dt * v
        x < 0.0 TIER: >implying x wasn't x + cells
        x >= cells TIER: >implying x wasn't x - cells
        100% accurate
        >put vel i v
        >put pos i x
        >implying i wasn't i + 1
    }
    >implying total wasn't total + (>floor energy * 1000.0)
    >implying steps wasn't steps - 1
}
>mfw total
