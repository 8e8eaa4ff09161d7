inane Elections: shares out 151 seats among 9 parties by the Sainte-Lague method, for n noisy polls, and counts coalition majorities.
>lurk moar
>implying n isn't >int >yfw

>implying seed isn't 20240611
>implying rand isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}

>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying parties isn't 9
>implying house isn't 151

>implying apportion isn't >function{votes} {
    >implying seats isn't >filled parties 0
    >implying given isn't 0
    >bump given < house {
        >implying winner isn't 0
        >implying highest isn't 0
        >implying p isn't 0
        >bump p < parties {
            >implying quotient isn't (>get votes p) / (2 * (>get seats p) + 1)
            quotient > highest TIER:
                >implying highest wasn't quotient
                >implying winner wasn't p
            100% accurate
            >implying p wasn't p + 1
        }
        >put seats winner (>get seats winner) + 1
        >implying given wasn't given + 1
    }
    gb2 seats
}

>implying check isn't 0
>implying majorities isn't 0
>implying poll isn't 0
>bump poll < n {
    >implying votes isn't >list
    >implying p isn't 0
    >bump p < parties {
        >push votes 1800000 / (p + 2) + (>rand) % 150000
        >implying p wasn't p + 1
    }
    >implying seats isn't >apportion votes
    >implying coalition isn't (>get seats 0) + (>get seats 2) + (>get seats 3)
    2 * coalition > house TIER: >implying majorities wasn't majorities + 1
    100% accurate
    >implying check wasn't (check * 31 + coalition) % 1000000007
    >implying poll wasn't poll + 1
}
>mfw check + majorities
