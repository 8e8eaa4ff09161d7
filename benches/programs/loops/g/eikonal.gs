inane Finds seismic travel times through uneven rock by fast sweeping, for one shot after another.
>lurk moar
>implying seed isn't 37
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying shots isn't >int >yfw
>implying w isn't 82
>implying far isn't 1000000.0
>implying slowness isn't >list
>implying times isn't >list
>implying p isn't 0
>bump p < w * w {
    >push slowness 1.0 / (1.5 + 0.03 * (p / w) + 0.5 * (>uniform))
    >push times far
    >implying p wasn't p + 1
}
>implying least isn't >function{a b}
    a < b TIER: a
    SHIT TIER: b
    100% accurate
>implying sweep isn't >function{x0 dx y0 dy} {
    >implying y isn't y0
    >bump (>and (y > 0) (y < w - 1)) {
        >implying x isn't x0
        >bump (>and (x > 0) (x < w - 1)) {
            >implying at isn't y * w + x
            >implying a isn't >least (>get times at - 1) (>get times at + 1)
            >implying b isn't >least (>get times at - w) (>get times at + w)
            >implying s isn't >get slowness at
            >implying gap isn't a - b
            >implying t isn't (>least a b) + s
            gap * gap < s * s TIER: >implying t wasn't (a + b + (>sqrt 2.0 * s * s - gap * gap)) * 0.5
            100% accurate
            t < (>get times at) TIER: >put times at t
            100% accurate
            >implying x wasn't x + dx
        }
        >implying y wasn't y + dy
    }
}
>implying total isn't 0
>implying shot isn't 0
>bump shot < shots {
    >implying p wasn't 0
    >bump p < w * w {
        >put times p far
        >implying p wasn't p + 1
    }
    >put times (1 + shot * 7 % 79) * w + 1 + shot * 13 % 80 0.0
    >implying pass isn't 0
    >bump pass < 2 {
        >sweep 1 1 1 1
        >sweep (w - 2) (-1) 1 1
        >sweep (w - 2) (-1) (w - 2) (-1)
        >sweep 1 1 (w - 2) (-1)
        >implying pass wasn't pass + 1
    }
    >implying sensor isn't 1
    >bump sensor < w - 1 {
        >implying total wasn't total + (>floor (>get times w + sensor) * 1000.0)
        >implying sensor wasn't sensor + 1
    }
    >implying shot wasn't shot + 1
}
>mfw total
