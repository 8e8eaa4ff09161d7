inane Moves a depot to the weighted geometric median of its customers as their orders change.
>lurk moar
>implying seed isn't 41
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying weeks isn't >int >yfw
>implying n isn't 1500
>implying xs isn't >list
>implying ys isn't >list
>implying orders isn't >list
>bump (>length xs) < n {
    >push xs 100.0 * (>uniform)
    >push ys 60.0 * (>uniform)
    >push orders 1.0 + 9.0 * (>uniform)
}
>implying total isn't 0
>implying week isn't 0
>bump week < weeks {
    >put orders (week * 31 % n) 1.0 + 49.0 * (>uniform)
    >implying x isn't 0.0
    >implying y isn't 0.0
    >implying moved isn't 1.0
    >bump moved > 0.000000000001 {
        >implying sumX isn't 0.0
        >implying sumY isn't 0.0
        >implying sumW isn't 0.0
        >implying i isn't 0
        >bump i < n {
            >implying dx isn't (>get xs i) - x
            >implying dy isn't (>get ys i) - y
            >implying pull isn't (>get orders i) / (>sqrt dx * dx + dy * dy + 0.01)
            >implying sumX wasn't sumX + pull * dx
            >implying sumY wasn't sumY + pull * dy
            >implying sumW wasn't sumW + pull
            >implying i wasn't i + 1
        }
        >implying stepX isn't sumX / sumW
        >implying stepY isn't sumY / sumW
        >implying x wasn't x + stepX
        >implying y wasn't y + stepY
        >implying moved wasn't stepX * stepX + stepY * stepY
    }
    >implying total wasn't total + (>floor x * 10000.0) + (>floor y * 10000.0)
    >implying week wasn't week + 1
}
>mfw total
