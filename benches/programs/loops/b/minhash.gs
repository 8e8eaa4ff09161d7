inane MinHash signatures of n documents under 32 hash functions; prints how many entries agree with the document before.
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

>implying prime isn't 1000003
>implying hashes isn't 32
>implying slopes isn't >list
>implying offsets isn't >list
>bump (>length slopes) < hashes {
    >push slopes 1 + (>next) % (prime - 1)
    >push offsets (>next) % prime
}

>implying sign isn't >function{words} {
    >implying signature isn't >filled hashes prime
    >implying w isn't 0
    >bump w < words {
        >implying word isn't (>next) % 2000
        >implying h isn't 0
        >bump h < hashes {
            >implying value isn't ((>get slopes h) * word + (>get offsets h)) % prime
            value < (>get signature h) TIER: >put signature h value
            100% accurate
            >implying h wasn't h + 1
        }
        >implying w wasn't w + 1
    }
    gb2 signature
}

>implying n isn't >int >yfw
>implying matches isn't 0
>implying before isn't >sign 300
>implying document isn't 1
>bump document < n {
    >implying signature isn't >sign 300
    >implying h isn't 0
    >bump h < hashes {
        (>get signature h) is (>get before h) TIER: >implying matches wasn't matches + 1
        100% accurate
        >implying h wasn't h + 1
    }
    >implying before wasn't signature
    >implying document wasn't document + 1
}
>mfw matches
