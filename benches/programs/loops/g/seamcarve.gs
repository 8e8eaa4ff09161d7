inane Narrows pictures by removing their cheapest vertical seams, and totals the seams' costs.
>lurk moar
>implying pictures isn't >int >yfw
>implying width isn't 120
>implying height isn't 80
>implying seed isn't 97
>implying grid isn't >function{} {
    >implying rows isn't >list
    >bump (>length rows) < height {
        >implying row isn't >list
        >bump (>length row) < width >push row 0
        >push rows row
    }
    gb2 rows
}
>implying abs isn't >function{v}
    v < 0 TIER: 0 - v
    SHIT TIER: v
    100% accurate
>implying cheapest isn't >function{row from to} {
    >implying best isn't from
    >implying k isn't from + 1
    >bump k <= to {
        (>get row k) < (>get row best) TIER: >implying best wasn't k
        100% accurate
        >implying k wasn't k + 1
    }
    gb2 best
}
>implying image isn't >grid
>implying cost isn't >grid
>implying total isn't 0
>bump pictures > 0 {
    >implying p isn't 0
    >bump p < width * height {
        >implying seed wasn't seed * 48271 % 2147483647
        >put (>get image p / width) (p % width) p % width + p / width + seed % 56
        >implying p wasn't p + 1
    }
    >implying w isn't width
    >bump w > 80 {
        >implying y isn't 1
        >bump y < height {
            >implying row isn't >get image y
            >implying upper isn't >get image y - 1
            >implying here isn't >get cost y
            >implying before isn't >get cost y - 1
            >put here 0 1000000
            >put here (w - 1) 1000000
            >implying x isn't 1
            >bump x < w - 1 {
                >implying low isn't >get before x
                (>get before x - 1) < low TIER: >implying low wasn't >get before x - 1
                100% accurate
                (>get before x + 1) < low TIER: >implying low wasn't >get before x + 1
                100% accurate
                >put here x low + (>abs (>get row x + 1) - (>get row x - 1)) + (>abs (>get row x) - (>get upper x))
                >implying x wasn't x + 1
            }
            >implying y wasn't y + 1
        }
        >implying seam isn't >cheapest (>get cost height - 1) 1 w - 2
        >implying total wasn't total + (>get (>get cost height - 1) seam)
        >bump y > 0 {
            >implying y wasn't y - 1
            >implying seam wasn't >cheapest (>get cost y) (seam - 1) seam + 1
            >implying row isn't >get image y
            >implying x isn't seam
            >bump x < w - 1 {
                >put row x >get row x + 1
                >implying x wasn't x + 1
            }
        }
        >implying w wasn't w - 1
    }
    >implying pictures wasn't pictures - 1
}
>mfw total
