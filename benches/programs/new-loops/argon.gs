inane Moves Lennard-Jones atoms round a periodic square and reports their mean kinetic energy.
>lurk moar
>implying steps isn't >int >yfw
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}
>implying atoms isn't 64
>implying box isn't 10.0
>implying dt isn't 0.004
>implying x isn't >list
>implying y isn't >list
>implying vx isn't >filled atoms 0.0
>implying vy isn't >filled atoms 0.0
>implying k isn't 0
>bump k < atoms {
    >push x (k % 8) * 1.25 + 0.5
    >push y (k / 8) * 1.25 + 0.5
    >put vx k (k * 7 % 11 - 5) * 0.2
    >put vy k (k * 5 % 13 - 6) * 0.2
    >implying k wasn't k + 1
}
inane the nearest periodic image of a coordinate or a distance
>implying wrap isn't >function{d}
    d > box * 0.5 TIER: d - box
    d < box * -0.5 TIER: d + box
    SHIT TIER: d
    100% accurate

>implying kinetic isn't 0.0
>implying step isn't 0
>bump step < steps {
    >implying i isn't 0
    >bump i < atoms {
        >implying j isn't i + 1
        >bump j < atoms {
            >implying dx isn't >wrap (>get x i) - (>get x j)
            >implying dy isn't >wrap (>get y i) - (>get y j)
            >implying r2 isn't dx * dx + dy * dy
            r2 < 6.25 TIER:
                >implying inv6 isn't 1.0 / (r2 * r2 * r2)
                >implying kick isn't dt * 24.0 * inv6 * (2.0 * inv6 - 1.0) / r2
                >put vx i (>get vx i) + kick * dx
                >put vy i (>get vy i) + kick * dy
                >put vx j (>get vx j) - kick * dx
                >put vy j (>get vy j) - kick * dy
            100% accurate
            >implying j wasn't j + 1
        }
        >implying i wasn't i + 1
    }
    >implying i wasn't 0
    >bump i < atoms {
        >implying u isn't >get vx i
        >implying v isn't >get vy i
        >put x i >wrap (>get x i) + dt * u
        >put y i >wrap (>get y i) + dt * v
        >implying kinetic wasn't kinetic + 0.5 * (u * u + v * v)
        >implying i wasn't i + 1
    }
    >implying step wasn't step + 1
}
>mfw >round kinetic / steps * 1000000.0
