inane Updates the Bradley-Terry strengths of a chess club's players after each evening of games.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 13
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying filled isn't >function{n value} {
    >implying xs isn't >list
    >bump (>length xs) < n >push xs value
    gb2 xs
}

>implying n isn't 80
>implying games isn't >list
>bump (>length games) < n >push games (>filled n 0.0)
>implying wins isn't >filled n 1.0
>implying strength isn't >filled n 1.0

>implying total isn't 0
>implying evening isn't 0
>bump evening < size {
    >implying g isn't 0
    >bump g < 10 {
        >implying a isn't >roll n
        >implying b isn't (a + 1 + (>roll n - 1)) % n
        >put (>games a) b (>get (>games a) b) + 1.0
        >put (>games b) a (>get (>games b) a) + 1.0
        (>roll a + b + 20) < a + 10 TIER: >put wins a (>wins a) + 1.0
        SHIT TIER: >put wins b (>wins b) + 1.0
        100% accurate
        >implying g wasn't g + 1
    }
    >implying i isn't 0
    >bump i < n {
        >implying row isn't >games i
        >implying mine isn't >strength i
        >implying sum isn't 2.0 / (mine + 1.0)
        >implying j isn't 0
        >bump j < n {
            >implying sum wasn't sum + (>row j) / (mine + (>strength j))
            >implying j wasn't j + 1
        }
        >put strength i (>wins i) / sum
        >implying i wasn't i + 1
    }
    >implying total wasn't total + (>floor 1000.0 * (>strength evening % n))
    >implying evening wasn't evening + 1
}
>mfw total
