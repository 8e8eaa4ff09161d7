inane Fits Bradley-Terry strengths to a season of 6000 games in n passes, and sums them.
>lurk moar
>implying n isn't >int >yfw
>implying seed isn't 12345
>implying draw isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying uniform isn't >function{} (>draw) / 2147483647.0
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}
>implying TEAMS isn't 300
>implying GAMES isn't 6000
>implying home isn't >list
>implying away isn't >list
>implying wins isn't >filled TEAMS 1.0
>bump (>length home) < GAMES {
    >implying a isn't (>draw) % TEAMS
    >implying b isn't (a + 1 + (>draw) % (TEAMS - 1)) % TEAMS
    >push home a
    >push away b
    (>uniform) * (a + b + 40) < a + 20 TIER: >put wins a (>get wins a) + 1.0
    SHIT TIER: >put wins b (>get wins b) + 1.0
    100% accurate
}
>implying strength isn't >filled TEAMS 1.0
>implying weight isn't >filled TEAMS 0.0
>implying total isn't 0.0
>implying pass isn't 0
>bump pass < n {
    >implying t isn't 0
    >bump t < TEAMS {
        >put weight t 2.0 / ((>get strength t) + 1.0)
        >implying t wasn't t + 1
    }
    >implying g isn't 0
    >bump g < GAMES {
        >implying a isn't >get home g
        >implying b isn't >get away g
        >implying w isn't 1.0 / ((>get strength a) + (>get strength b))
        >put weight a (>get weight a) + w
        >put weight b (>get weight b) + w
        >implying g wasn't g + 1
    }
    >implying t wasn't 0
    >bump t < TEAMS {
        >put strength t (>get wins t) / (>get weight t)
        >implying total wasn't total + (>get strength t)
        >implying t wasn't t + 1
    }
    >implying pass wasn't pass + 1
}
>mfw >floor total * 100.0
