inane Finds n points on the titration curve of a triprotic acid by bisecting the charge balance, and sums the mean charge.
>lurk moar
>implying n isn't >int >yfw
>implying K1 isn't 0.00074
>implying K2 isn't 0.000017
>implying K3 isn't 0.0000004
>implying KW isn't 0.00000000000001
>implying charge isn't >function{h} {
    >implying one isn't K1 * h * h
    >implying two isn't K1 * K2 * h
    >implying three isn't K1 * K2 * K3
    gb2 (one + 2.0 * two + 3.0 * three) / (h * h * h + one + two + three)
}
>implying total isn't 0.0
>implying i isn't 0
>bump i < n {
    >implying added isn't 100.0 * i / n
    >implying acid isn't 2.5 / (25.0 + added)
    >implying sodium isn't 0.1 * added / (25.0 + added)
    >implying low isn't KW
    >implying high isn't 1.0
    >bump high > low * 1.000000001 {
        >implying h isn't >sqrt low * high
        h + sodium > KW / h + acid * (>charge h) TIER: >implying high wasn't h
        SHIT TIER: >implying low wasn't h
        100% accurate
    }
    >implying total wasn't total + (>charge low)
    >implying i wasn't i + 1
}
>mfw >floor total * 1000.0
