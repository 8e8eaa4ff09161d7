inane Forty rounds of k-means with 24 centres on n points in space; prints the scaled sum of squared distances.
>lurk moar
>implying seed isn't 12345
>implying next isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying uniform isn't >function{} (>next) / 2147483647.0
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying n isn't >int >yfw
>implying k isn't 24
>implying xs isn't >list
>implying ys isn't >list
>implying zs isn't >list
>bump (>length xs) < n {
    >push xs >uniform
    >push ys >uniform
    >push zs >uniform
}
>implying cx isn't >slice xs 0 k
>implying cy isn't >slice ys 0 k
>implying cz isn't >slice zs 0 k

>implying improve isn't >function{} {
    >implying sx isn't >filled k 0.0
    >implying sy isn't >filled k 0.0
    >implying sz isn't >filled k 0.0
    >implying members isn't >filled k 0
    >implying spread isn't 0.0
    >implying i isn't 0
    >bump i < n {
        >implying x isn't >get xs i
        >implying y isn't >get ys i
        >implying z isn't >get zs i
        >implying best isn't 0
        >implying nearest isn't Infinity
        >implying c isn't 0
        >bump c < k {
            >implying dx isn't x - (>get cx c)
            >implying dy isn't y - (>get cy c)
            >implying dz isn't z - (>get cz c)
            >implying d isn't dx * dx + dy * dy + dz * dz
            d < nearest TIER:
                >implying nearest wasn't d
                >implying best wasn't c
            100% accurate
            >implying c wasn't c + 1
        }
        >put sx best (>get sx best) + x
        >put sy best (>get sy best) + y
        >put sz best (>get sz best) + z
        >put members best (>get members best) + 1
        >implying spread wasn't spread + nearest
        >implying i wasn't i + 1
    }
    >implying c isn't 0
    >bump c < k {
        >implying count isn't >get members c
        count > 0 TIER:
            >put cx c (>get sx c) / count
            >put cy c (>get sy c) / count
            >put cz c (>get sz c) / count
        100% accurate
        >implying c wasn't c + 1
    }
    gb2 spread
}

>implying total isn't 0.0
>implying pass isn't 0
>bump pass < 40 {
    >implying total wasn't total + (>improve)
    >implying pass wasn't pass + 1
}
>mfw >floor total * 1000.0
