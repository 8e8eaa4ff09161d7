inane Routes storms down a river by the Muskingum method, and sums the peak flows at its mouth.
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

>implying reaches isn't 40
>implying hours isn't 240
>implying lag isn't >samples reaches 0.8 2.2
>implying total isn't 0.0
>implying storm isn't 0
>bump storm < size {
    >implying flow isn't >samples hours 20.0 300.0
    >implying r isn't 0
    >bump r < reaches {
        >implying k isn't >lag r
        >implying d isn't 1.6 * k + 1.0
        >implying c0 isn't (1.0 - 0.4 * k) / d
        >implying c1 isn't (1.0 + 0.4 * k) / d
        >implying c2 isn't (1.6 * k - 1.0) / d
        >implying before isn't >flow 0
        >implying h isn't 1
        >bump h < hours {
            >implying now isn't >flow h
            >put flow h c0 * now + c1 * before + c2 * (>flow h - 1)
            >implying before wasn't now
            >implying h wasn't h + 1
        }
        >implying r wasn't r + 1
    }
    >implying peak isn't 0.0
    >implying h isn't 0
    >bump h < hours {
        (>flow h) > peak TIER: >implying peak wasn't >flow h
        100% accurate
        >implying h wasn't h + 1
    }
    >implying total wasn't total + peak
    >implying storm wasn't storm + 1
}
>mfw >floor total * 100.0
