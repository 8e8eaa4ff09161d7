inane Swings a rope in gusts by Verlet steps and length constraints, and sums the drop of its tip.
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

>implying knots isn't 50
>implying xs isn't >list
>implying ys isn't >list
>implying i isn't 0
>bump i < knots {
    >push xs i * 0.1
    >push ys 0.0
    >implying i wasn't i + 1
}
>implying oldX isn't >slice xs 0 knots
>implying oldY isn't >slice ys 0 knots
>implying total isn't 0.0
>implying step isn't 0
>bump step < size {
    >implying gust isn't ((>roll 200) - 80) * 0.00001
    >implying i isn't 1
    >bump i < knots {
        >implying x isn't >xs i
        >implying y isn't >ys i
        >put xs i x + 0.99 * (x - (>oldX i)) + gust
        >put ys i y + 0.99 * (y - (>oldY i)) + 0.002
        >put oldX i x
        >put oldY i y
        >implying i wasn't i + 1
    }
    >implying pass isn't 0
    >bump pass < 8 {
        >implying i isn't 1
        >bump i < knots {
            >implying dx isn't (>xs i) - (>xs i - 1)
            >implying dy isn't (>ys i) - (>ys i - 1)
            >implying pull isn't 0.5 - 0.05 / (>sqrt dx * dx + dy * dy)
            >put xs i - 1 (>xs i - 1) + dx * pull
            >put ys i - 1 (>ys i - 1) + dy * pull
            >put xs i (>xs i) - dx * pull
            >put ys i (>ys i) - dy * pull
            >implying i wasn't i + 1
        }
        >put xs 0 0.0
        >put ys 0 0.0
        >implying pass wasn't pass + 1
    }
    >implying total wasn't total + (>ys knots - 1)
    >implying step wasn't step + 1
}
>mfw >floor total * 100.0
