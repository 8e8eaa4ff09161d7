inane Sums the reserves that cover 99.5% of a year's claims for many insurance books, by Panjer's recursion.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 18
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying filled isn't >function{n value} {
    >implying xs isn't >list
    >bump (>length xs) < n >push xs value
    gb2 xs
}

>implying largest isn't 200
>implying limit isn't 4000
>implying severity isn't >filled largest + 1 0.0
>implying chance isn't >filled limit + 1 0.0

>implying total isn't 0
>implying book isn't 0
>bump book < size {
    >implying claims isn't 5 + (>roll 15)
    >implying weight isn't 0.0
    >implying j isn't 1
    >bump j <= largest {
        >put severity j (1.0 + (>roll 100)) / (j + 20)
        >implying weight wasn't weight + (>severity j)
        >implying j wasn't j + 1
    }
    >implying none isn't 1.0
    >implying j wasn't 0
    >bump j < claims {
        >implying none wasn't none / 2.718281828459045
        >implying j wasn't j + 1
    }
    >put chance 0 none
    >implying covered isn't none
    >implying s isn't 0
    >bump (>and (covered < 0.995) (s < limit)) {
        >implying s wasn't s + 1
        >implying top isn't largest
        s < top TIER: >implying top wasn't s
        100% accurate
        >implying sum isn't 0.0
        >implying j wasn't 1
        >bump j <= top {
            >implying sum wasn't sum + j * (>severity j) * (>chance s - j)
            >implying j wasn't j + 1
        }
        >put chance s claims * sum / (s * weight)
        >implying covered wasn't covered + (>chance s)
    }
    >implying total wasn't total + s
    >implying book wasn't book + 1
}
>mfw total
