inane Totals the squares of Kendall's rank score over a sliding window of two grain prices.
>lurk moar
>implying days isn't >int >yfw
>implying window isn't 60
>implying seed isn't 101
>implying roll isn't >function{sides} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % sides
}
>implying wheat isn't >list
>implying barley isn't >list
>implying trend isn't 1000
>bump (>length wheat) < days + window {
    >implying trend wasn't trend * 49 / 50 + (>roll 41)
    >push wheat trend + (>roll 30)
    >push barley trend + (>roll 50)
}
>implying score isn't >function{from to} {
    >implying sum isn't 0
    >implying i isn't from
    >bump i < to {
        >implying j isn't i + 1
        >bump j < to {
            >implying agree isn't ((>get wheat i) - (>get wheat j)) * ((>get barley i) - (>get barley j))
            agree > 0 TIER: >implying sum wasn't sum + 1
            agree < 0 TIER: >implying sum wasn't sum - 1
            100% accurate
            >implying j wasn't j + 1
        }
        >implying i wasn't i + 1
    }
    gb2 sum
}
>implying total isn't 0
>implying day isn't 0
>bump day < days {
    >implying s isn't >score day day + window
    >implying total wasn't total + s * s
    >implying day wasn't day + 1
}
>mfw total
