inane Two hundred rounds of PageRank over n pages, as a sparse matrix in compressed rows; prints a weighted sum of the ranks.
>lurk moar
>implying seed isn't 12345
>implying next isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying n isn't >int >yfw
>implying starts isn't >list
>implying sources isn't >list
>implying degree isn't >filled n 0
>implying i isn't 0
>bump i < n {
    >push starts >length sources
    >implying links isn't 4 + (>next) % 17
    >bump links > 0 {
        >implying from isn't (i + (>next) % 2000) % n
        >push sources from
        >put degree from (>get degree from) + 1
        >implying links wasn't links - 1
    }
    >implying i wasn't i + 1
}
>push starts >length sources
>implying weights isn't >list
>implying i wasn't 0
>bump i < (>length sources) {
    >push weights 1.0 / (>get degree (>get sources i))
    >implying i wasn't i + 1
}

>implying rank isn't >filled n 1.0
>implying fresh isn't >filled n 0.0
>implying pass isn't 0
>bump pass < 200 {
    >implying page isn't 0
    >bump page < n {
        >implying sum isn't 0.0
        >implying e isn't >get starts page
        >implying end isn't >get starts page + 1
        >bump e < end {
            >implying sum wasn't sum + (>get weights e) * (>get rank (>get sources e))
            >implying e wasn't e + 1
        }
        >put fresh page 0.15 + 0.85 * sum
        >implying page wasn't page + 1
    }
    >implying old isn't rank
    >implying rank wasn't fresh
    >implying fresh wasn't old
    >implying pass wasn't pass + 1
}
>implying total isn't 0.0
>implying i wasn't 0
>bump i < n {
    >implying total wasn't total + (>get rank i) * (i % 10 + 1)
    >implying i wasn't i + 1
}
>mfw >floor total * 1000.0
