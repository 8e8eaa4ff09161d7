inane Insurance: the distribution of a year's total claims by Panjer's recursion, and its stop-loss premium, for n portfolios.
>lurk moar
>implying n isn't >int >yfw

>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying largest isn't 250
>implying limit isn't 4000
>implying severity isn't >filled largest + 1 0.0
>implying mass isn't 0.0
>implying j isn't 1
>bump j <= largest {
    >put severity j 1.0 / ((j + 10) * (j + 10))
    >implying mass wasn't mass + (>get severity j)
    >implying j wasn't j + 1
}
>implying j wasn't 1
>bump j <= largest {
    >put severity j (>get severity j) / mass
    >implying j wasn't j + 1
}

inane The number of claims is negative binomial, with parameters r and q.
>implying premium isn't >function{r q retention} {
    >implying b isn't (r - 1) * q
    >implying none isn't 1.0
    >implying k isn't 0
    >bump k < r {
        >implying none wasn't none * (1.0 - q)
        >implying k wasn't k + 1
    }
    >implying chance isn't >list
    >push chance none
    >implying cost isn't 0.0
    >implying s isn't 1
    >bump s <= limit {
        >implying top isn't s
        top > largest TIER: >implying top wasn't largest
        100% accurate
        >implying slope isn't b / s
        >implying p isn't 0.0
        >implying claim isn't 1
        >bump claim <= top {
            >implying p wasn't p + (q + slope * claim) * (>get severity claim) * (>get chance s - claim)
            >implying claim wasn't claim + 1
        }
        >push chance p
        s > retention TIER: >implying cost wasn't cost + (s - retention) * p
        100% accurate
        >implying s wasn't s + 1
    }
    gb2 cost
}

>implying total isn't 0.0
>implying book isn't 0
>bump book < n {
    >implying total wasn't total + (>premium (3 + book % 7) (0.6 + book % 23 * 0.01) (200 + book))
    >implying book wasn't book + 1
}
>mfw >floor total * 1000.0
