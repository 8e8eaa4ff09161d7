inane Sums the phone lines that a help desk needs in each hour to lose under 1% of calls, by Erlang's B formula.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 22
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}

>implying linesFor isn't >function{traffic} {
    >implying blocked isn't 1.0
    >implying lines isn't 0
    >bump blocked > 0.01 {
        >implying lines wasn't lines + 1
        >implying blocked wasn't traffic * blocked / (lines + traffic * blocked)
    }
    gb2 lines
}

>implying total isn't 0
>implying hour isn't 0
>bump hour < size {
    >implying total wasn't total + (>linesFor 2.0 + (>roll 3000) / 10.0)
    >implying hour wasn't hour + 1
}
>mfw total
