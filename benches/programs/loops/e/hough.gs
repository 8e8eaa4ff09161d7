inane Finds the strongest straight line among the specks on each scanned page, by Hough voting.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 20
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying filled isn't >function{n value} {
    >implying xs isn't >list
    >bump (>length xs) < n >push xs value
    gb2 xs
}

>implying cosines isn't >list
>implying sines isn't >list
>implying c isn't 1.0
>implying s isn't 0.0
>bump (>length sines) < 180 {
    >push cosines c
    >push sines s
    >implying turned isn't c * 0.9998477 - s * 0.0174524
    >implying s wasn't c * 0.0174524 + s * 0.9998477
    >implying c wasn't turned
}
>implying bins isn't 640
>implying votes isn't >filled 180 * bins 0

>implying total isn't 0
>implying page isn't 0
>bump page < size {
    >implying speck isn't 0
    >bump speck < 2000 {
        >implying x isn't >roll 256
        >implying y isn't >roll 256
        >implying a isn't 0
        >bump a < 180 {
            >implying cell isn't a * bins + (>floor x * (>cosines a) + y * (>sines a) + 260.0)
            >put votes cell (>votes cell) + 1
            >implying a wasn't a + 1
        }
        >implying speck wasn't speck + 1
    }
    >implying best isn't 0
    >implying most isn't 0
    >implying k isn't 0
    >bump k < (>length votes) {
        (>votes k) > most TIER:
            >implying most wasn't >votes k
            >implying best wasn't k
        100% accurate
        >put votes k 0
        >implying k wasn't k + 1
    }
    >implying total wasn't total + best + most
    >implying page wasn't page + 1
}
>mfw total
