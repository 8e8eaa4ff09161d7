inane Gives sixty workers one job each at the least total cost, shift after shift, by the Hungarian method.
>lurk moar
>implying shifts isn't >int >yfw
>implying seed isn't 2024
>implying draw isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % limit
}
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}
>implying n isn't 60
>implying huge isn't 1000000000
inane row and column 0 are spare, and stand for nobody
>implying cheapest isn't >function{cost} {
    >implying wage isn't >filled n + 1 0
    >implying price isn't >filled n + 1 0
    >implying owner isn't >filled n + 1 0
    >implying way isn't >filled n + 1 0
    >implying worker isn't 1
    >bump worker <= n {
        >put owner 0 worker
        >implying job isn't 0
        >implying slack isn't >filled n + 1 huge
        >implying used isn't >filled n + 1 false
        >bump (>get owner job) isn't 0 {
            >put used job true
            >implying i isn't >get owner job
            >implying delta isn't huge
            >implying next isn't 0
            >implying j isn't 1
            >bump j <= n {
                >not >get used j TIER:
                    >implying reduced isn't (>get (>get cost i) j) - (>get wage i) - (>get price j)
                    { reduced < (>get slack j) TIER: >put slack j reduced >put way j job 100% accurate }
                    { (>get slack j) < delta TIER: >implying delta wasn't >get slack j >implying next wasn't j 100% accurate }
                100% accurate
                >implying j wasn't j + 1
            }
            >implying j wasn't 0
            >bump j <= n {
                >get used j TIER:
                    >put wage (>get owner j) (>get wage (>get owner j)) + delta
                    >put price j (>get price j) - delta
                SHIT TIER: >put slack j (>get slack j) - delta
                100% accurate
                >implying j wasn't j + 1
            }
            >implying job wasn't next
        }
        >bump job isn't 0 {
            >put owner job >get owner >get way job
            >implying job wasn't >get way job
        }
        >implying worker wasn't worker + 1
    }
    gb2 0 - (>get price 0)
}
>implying total isn't 0
>implying shift isn't 0
>bump shift < shifts {
    >implying cost isn't >list
    >bump (>length cost) <= n {
        >implying row isn't >list
        >bump (>length row) <= n >push row >draw 1000
        >push cost row
    }
    >implying total wasn't total + (>cheapest cost)
    >implying shift wasn't shift + 1
}
>mfw total
