inane Swings a rope of beads in gusts of wind, by Verlet steps and relaxing the length of each link.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 17
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying filled isn't >function{n value} {
    >implying xs isn't >list
    >bump (>length xs) < n >push xs value
    gb2 xs
}

>implying n isn't 64
>implying x isn't >list
>bump (>length x) < n >push x 0.25 * (>length x)
>implying y isn't >filled n 0.0
>implying oldx isn't >slice x 0 n
>implying oldy isn't >filled n 0.0

>implying total isn't 0.0
>implying frame isn't 0
>bump frame < size {
    >implying wind isn't (>roll 100) / 100000.0
    >implying i isn't 1
    >bump i < n {
        >implying px isn't >x i
        >implying py isn't >y i
        >put x i px + (px - (>oldx i)) * 0.99 + wind
        >put y i py + (py - (>oldy i)) * 0.99 + 0.002
        >put oldx i px
        >put oldy i py
        >implying i wasn't i + 1
    }
    >implying pass isn't 0
    >bump pass < 8 {
        >implying i wasn't 1
        >bump i < n {
            >implying dx isn't (>x i) - (>x i - 1)
            >implying dy isn't (>y i) - (>y i - 1)
            >implying d isn't >sqrt dx * dx + dy * dy
            >implying pull isn't 0.5 * (d - 0.25) / d
            >put x i - 1 (>x i - 1) + dx * pull
            >put y i - 1 (>y i - 1) + dy * pull
            >put x i (>x i) - dx * pull
            >put y i (>y i) - dy * pull
            >implying i wasn't i + 1
        }
        >put x 0 0.0
        >put y 0 0.0
        >implying pass wasn't pass + 1
    }
    >implying total wasn't total + (>x n - 1) + (>y n - 1)
    >implying frame wasn't frame + 1
}
>mfw >floor total
