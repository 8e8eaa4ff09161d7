inane Finds all complex roots of polynomials by Durand-Kerner iteration, and sums their moduli.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 2024
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying samples isn't >function{n low high} {
    >implying xs isn't >list
    >bump (>length xs) < n >push xs low + (high - low) * (>roll 10000) / 10000.0
    gb2 xs
}

>implying degree isn't 12
>implying total isn't 0.0
>implying job isn't 0
>bump job < size {
    >implying coef isn't >samples degree -1.0 1.0
    >implying re isn't >samples degree -1.5 1.5
    >implying im isn't >samples degree -1.5 1.5
    >implying pass isn't 0
    >bump pass < 40 {
        >implying i isn't 0
        >bump i < degree {
            >implying x isn't >re i
            >implying y isn't >im i
            >implying pr isn't 1.0
            >implying pi isn't 0.0
            >implying qr isn't 1.0
            >implying qi isn't 0.0
            >implying j isn't 0
            >bump j < degree {
                >implying t isn't pr * x - pi * y + (>coef j)
                >implying pi wasn't pr * y + pi * x
                >implying pr wasn't t
                j isn't i TIER:
                    >implying dx isn't x - (>re j)
                    >implying dy isn't y - (>im j)
                    >implying u isn't qr * dx - qi * dy
                    >implying qi wasn't qr * dy + qi * dx
                    >implying qr wasn't u
                100% accurate
                >implying j wasn't j + 1
            }
            >implying norm isn't qr * qr + qi * qi + 0.000000000001
            >put re i x - (pr * qr + pi * qi) / norm
            >put im i y - (pi * qr - pr * qi) / norm
            >implying i wasn't i + 1
        }
        >implying pass wasn't pass + 1
    }
    >implying i isn't 0
    >bump i < degree {
        >implying total wasn't total + >sqrt (>re i) * (>re i) + (>im i) * (>im i)
        >implying i wasn't i + 1
    }
    >implying job wasn't job + 1
}
>mfw >floor total * 1000.0
