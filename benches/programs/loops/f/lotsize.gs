inane Plans two years of weekly orders for each product by Wagner-Whitin, and sums the least costs.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 2024
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}

>implying weeks isn't 104
>implying total isn't 0
>implying product isn't 0
>bump product < size {
    >implying setup isn't 200 + (>roll 2000)
    >implying holding isn't 1 + (>roll 3)
    >implying demand isn't >list
    >bump (>length demand) < weeks >push demand >roll 90
    >implying cost isn't >list
    >push cost 0
    >implying last isn't 0
    >bump last < weeks {
        >implying best isn't 1000000000
        >implying stock isn't 0
        >implying carried isn't 0
        >implying first isn't last
        >bump first >= 0 {
            >implying plan isn't (>cost first) + setup + carried
            plan < best TIER: >implying best wasn't plan
            100% accurate
            >implying stock wasn't stock + (>demand first)
            >implying carried wasn't carried + holding * stock
            >implying first wasn't first - 1
        }
        >push cost best
        >implying last wasn't last + 1
    }
    >implying total wasn't total + (>cost weeks)
    >implying product wasn't product + 1
}
>mfw total
