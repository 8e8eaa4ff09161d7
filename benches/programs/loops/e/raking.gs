inane Rakes survey tables to known row and column totals, by iterative proportional fitting.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 15
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying filled isn't >function{n value} {
    >implying xs isn't >list
    >bump (>length xs) < n >push xs value
    gb2 xs
}

>implying rows isn't 40
>implying cols isn't 60
>implying table isn't >filled rows * cols 0.0
>implying factor isn't >filled cols 0.0

>implying total isn't 0
>implying survey isn't 0
>bump survey < size {
    >implying k isn't 0
    >bump k < rows * cols {
        >put table k 1.0 + (>roll 50)
        >implying k wasn't k + 1
    }
    >implying pass isn't 0
    >bump pass < 20 {
        >implying c isn't 0
        >bump c < cols {
            >put factor c 0.0
            >implying c wasn't c + 1
        }
        >implying r isn't 0
        >bump r < rows {
            >implying base isn't r * cols
            >implying sum isn't 0.0
            >implying c wasn't 0
            >bump c < cols {
                >implying sum wasn't sum + (>table base + c)
                >implying c wasn't c + 1
            }
            >implying scale isn't (1305.0 + 10.0 * r) / sum
            >implying c wasn't 0
            >bump c < cols {
                >implying cell isn't (>table base + c) * scale
                >put table base + c cell
                >put factor c (>factor c) + cell
                >implying c wasn't c + 1
            }
            >implying r wasn't r + 1
        }
        >implying c wasn't 0
        >bump c < cols {
            >put factor c (705.0 + 10.0 * c) / (>factor c)
            >implying c wasn't c + 1
        }
        >implying r wasn't 0
        >bump r < rows {
            >implying base isn't r * cols
            >implying c wasn't 0
            >bump c < cols {
                >put table base + c (>table base + c) * (>factor c)
                >implying c wasn't c + 1
            }
            >implying r wasn't r + 1
        }
        >implying pass wasn't pass + 1
    }
    >implying total wasn't total + (>floor 1000.0 * (>table survey % (rows * cols)))
    >implying survey wasn't survey + 1
}
>mfw total
