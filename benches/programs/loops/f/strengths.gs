inane Fits Bradley-Terry strengths to the games of a chess club, season after season.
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

>implying players isn't 120
>implying games isn't 2000
>implying total isn't 0.0
>implying season isn't 0
>bump season < size {
    >implying winner isn't >list
    >implying loser isn't >list
    >implying wins isn't >samples players 0.5 0.5
    >implying power isn't >samples players 1.0 1.0
    >implying load isn't >samples players 0.0 0.0
    >implying g isn't 0
    >bump g < games {
        >implying a isn't >roll players
        >push winner a
        >push loser (a + 1 + (>roll players - 1)) % players
        >put wins a (>wins a) + 1.0
        >implying g wasn't g + 1
    }
    >implying pass isn't 0
    >bump pass < 60 {
        >implying p isn't 0
        >bump p < players {
            >put load p 1.0 / ((>power p) + 1.0)
            >implying p wasn't p + 1
        }
        >implying g isn't 0
        >bump g < games {
            >implying a isn't >winner g
            >implying b isn't >loser g
            >implying share isn't 1.0 / ((>power a) + (>power b))
            >put load a (>load a) + share
            >put load b (>load b) + share
            >implying g wasn't g + 1
        }
        >implying p isn't 0
        >bump p < players {
            >put power p (>wins p) / (>load p)
            >implying p wasn't p + 1
        }
        >implying pass wasn't pass + 1
    }
    >implying p isn't 0
    >bump p < players {
        >implying total wasn't total + (>power p)
        >implying p wasn't p + 1
    }
    >implying season wasn't season + 1
}
>mfw >floor total * 1000.0
