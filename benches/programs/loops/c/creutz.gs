inane Physics: n sweeps of Creutz's demon over a 96 by 96 magnet at fixed energy, summing the demon's energy and the magnetisation.
>lurk moar
>implying n isn't >int >yfw

>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying side isn't 96
>implying spins isn't >list
>bump (>length spins) < side >push spins (>filled side 1)

>implying demon isn't 0
>implying magnet isn't side * side
>implying total isn't 0
>implying sweep isn't 0
>bump sweep < n {
    inane The first sweeps warm the magnet up.
    sweep < 100 TIER: >implying demon wasn't demon + 64
    100% accurate
    >implying y isn't 0
    >bump y < side {
        >implying row isn't >get spins y
        >implying north isn't >get spins (y + side - 1) % side
        >implying south isn't >get spins (y + 1) % side
        >implying step isn't 0
        >bump step < side {
            >implying x isn't (step * 37 + sweep + y * 11) % side
            >implying spin isn't >get row x
            >implying around isn't (>get north x) + (>get south x) +
                (>get row (x + side - 1) % side) + (>get row (x + 1) % side)
            >implying cost isn't 2 * spin * around
            cost <= demon TIER:
                >implying demon wasn't demon - cost
                >implying magnet wasn't magnet - 2 * spin
                >put row x 0 - spin
            100% accurate
            >implying total wasn't total + demon
            >implying step wasn't step + 1
        }
        >implying y wasn't y + 1
    }
    >implying total wasn't total + magnet + side * side
    >implying sweep wasn't sweep + 1
}
>mfw total
