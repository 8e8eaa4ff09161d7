inane Sums each floor tile's clearance from the nearest obstacle, by a two-pass chamfer distance transform.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 21
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying filled isn't >function{n value} {
    >implying xs isn't >list
    >bump (>length xs) < n >push xs value
    gb2 xs
}

>implying w isn't 200
>implying h isn't 150
>implying dist isn't >filled w * h 0
>implying min isn't >function{a b}
    a < b TIER: a
    SHIT TIER: b
    100% accurate

>implying total isn't 0
>implying plan isn't 0
>bump plan < size {
    >implying y isn't 1
    >bump y < h - 1 {
        >implying x isn't 1
        >bump x < w - 1 {
            >put dist y * w + x 9999
            >implying x wasn't x + 1
        }
        >implying y wasn't y + 1
    }
    >implying k isn't 0
    >bump k < 60 {
        >put dist (>roll w * h) 0
        >implying k wasn't k + 1
    }
    >implying y wasn't 1
    >bump y < h - 1 {
        >implying x isn't 1
        >bump x < w - 1 {
            >implying p isn't y * w + x
            >implying straight isn't >min (>dist p - 1) (>dist p - w)
            >implying slant isn't >min (>dist p - w - 1) (>dist p - w + 1)
            >put dist p (>min (>dist p) (>min (straight + 3) (slant + 4)))
            >implying x wasn't x + 1
        }
        >implying y wasn't y + 1
    }
    >implying y wasn't h - 2
    >bump y > 0 {
        >implying x isn't w - 2
        >bump x > 0 {
            >implying p isn't y * w + x
            >implying straight isn't >min (>dist p + 1) (>dist p + w)
            >implying slant isn't >min (>dist p + w + 1) (>dist p + w - 1)
            >implying d isn't >min (>dist p) (>min (straight + 3) (slant + 4))
            >put dist p d
            >implying total wasn't total + d
            >implying x wasn't x - 1
        }
        >implying y wasn't y - 1
    }
    >implying plan wasn't plan + 1
}
>mfw total
