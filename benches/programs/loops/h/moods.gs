inane Decodes a diary of symbols with a hidden-state model, by forward and backward passes.
>lurk moar
>implying diaries isn't >int >yfw
>implying days isn't 365
>implying states isn't 12
>implying seed isn't 1871
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying table isn't >function{rows} {
    >implying t isn't >list
    >bump (>length t) < rows {
        >implying row isn't >list
        >bump (>length row) < states { >push row 0.01 + (>roll 100) / 100.0 }
        >push t row
    }
    gb2 t
}
>implying move isn't >table states
>implying emit isn't >table 7
>implying ahead isn't >table days
>implying behind isn't >table days

inane One day of either pass: carries the beliefs over, weighs them by the symbol and rescales.
>implying advance isn't >function{from into weights forwards} {
    >implying total isn't 0.0
    >implying j isn't 0
    >bump j < states {
        >implying sum isn't 0.0
        >implying i isn't 0
        >bump i < states {
            forwards TIER: >implying sum wasn't sum + (>from i) * (>get (>move i) j) * (>weights j)
            SHIT TIER: >implying sum wasn't sum + (>from i) * (>get (>move j) i) * (>weights i)
            100% accurate
            >implying i wasn't i + 1
        }
        >put into j sum
        >implying total wasn't total + sum
        >implying j wasn't j + 1
    }
    >implying j wasn't 0
    >bump j < states {
        >put into j (>into j) / total
        >implying j wasn't j + 1
    }
}

>implying check isn't 0
>bump diaries > 0 {
    >implying diary isn't >list
    >bump (>length diary) < days { >push diary >roll 7 }
    >implying t isn't 1
    >bump t < days {
        >advance (>ahead t - 1) (>ahead t) (>emit (>diary t)) true
        >advance (>behind days - t) (>behind days - t - 1) (>emit (>diary days - t)) false
        >implying t wasn't t + 1
    }
    >implying t wasn't 0
    >bump t < days {
        >implying best isn't 0
        >implying top isn't 0.0
        >implying s isn't 0
        >bump s < states {
            >implying p isn't (>get (>ahead t) s) * (>get (>behind t) s)
            p > top TIER:
                >implying top wasn't p
                >implying best wasn't s
            100% accurate
            >implying s wasn't s + 1
        }
        >implying check wasn't (check * 13 + best) % 1000000007
        >implying t wasn't t + 1
    }
    >implying diaries wasn't diaries - 1
}
>mfw check
