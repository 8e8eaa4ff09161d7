inane Gives each courier one parcel so that the total distance is least, by shortest augmenting paths.
>lurk moar
>implying days isn't >int >yfw
>implying n isn't 150
>implying huge isn't 1000000000
>implying seed isn't 3301
>implying filled isn't >function{value} {
    >implying xs isn't >list
    >bump (>length xs) <= n { >push xs value }
    gb2 xs
}
>implying places isn't >function{} {
    >implying xs isn't >list
    >bump (>length xs) <= n {
        >implying seed wasn't seed * 48271 % 2147483647
        >push xs seed % 1000
    }
    gb2 xs
}
>implying apart isn't >function{a b}
    a > b TIER: a - b
    SHIT TIER: b - a
    100% accurate

>implying total isn't 0
>bump days > 0 {
    >implying fromx isn't >places
    >implying fromy isn't >places
    >implying tox isn't >places
    >implying toy isn't >places
    >implying wage isn't >filled 0
    >implying price isn't >filled 0
    >implying owner isn't >filled 0
    >implying via isn't >filled 0
    >implying courier isn't 1
    >bump courier <= n {
        >put owner 0 courier
        >implying slack isn't >filled huge
        >implying seen isn't >filled false
        >implying at isn't 0
        >bump (>owner at) isn't 0 {
            >put seen at true
            >implying i isn't >get owner at
            >implying least isn't huge
            >implying next isn't 0
            >implying j isn't 1
            >bump j <= n {
                >not (>seen j) TIER:
                    >implying cost isn't (>apart (>fromx i) (>tox j)) + (>apart (>fromy i) (>toy j)) - (>wage i) - (>price j)
                    { cost < (>slack j) TIER: >put slack j cost  >put via j at 100% accurate }
                    { (>slack j) < least TIER: >implying least wasn't (>slack j)  >implying next wasn't j 100% accurate }
                100% accurate
                >implying j wasn't j + 1
            }
            >implying j wasn't 0
            >bump j <= n {
                (>seen j) TIER:
                    >put wage (>owner j) (>wage (>owner j)) + least
                    >put price j (>price j) - least
                SHIT TIER: >put slack j (>slack j) - least
                100% accurate
                >implying j wasn't j + 1
            }
            >implying at wasn't next
        }
        >bump at isn't 0 {
            >put owner at (>owner (>via at))
            >implying at wasn't >get via at
        }
        >implying courier wasn't courier + 1
    }
    >implying total wasn't total - (>price 0)
    >implying days wasn't days - 1
}
>mfw total
