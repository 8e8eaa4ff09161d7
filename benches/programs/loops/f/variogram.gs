inane Bins all pairs of soil samples by distance into a semivariogram, and sums its bins.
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

>implying count isn't 600
>implying bins isn't 30
>implying total isn't 0.0
>implying field isn't 0
>bump field < size {
    >implying xs isn't >samples count 0.0 100.0
    >implying ys isn't >samples count 0.0 100.0
    >implying clay isn't >samples count 10.0 45.0
    >implying sums isn't >samples bins 0.0 0.0
    >implying pairs isn't >samples bins 0.0 0.0
    >implying i isn't 1
    >bump i < count {
        >implying j isn't 0
        >bump j < i {
            >implying dx isn't (>xs i) - (>xs j)
            >implying dy isn't (>ys i) - (>ys j)
            >implying bin isn't >floor (>sqrt dx * dx + dy * dy) / 2.5
            bin < bins TIER:
                >implying gap isn't (>clay i) - (>clay j)
                >put sums bin (>sums bin) + gap * gap
                >put pairs bin (>pairs bin) + 1.0
            100% accurate
            >implying j wasn't j + 1
        }
        >implying i wasn't i + 1
    }
    >implying b isn't 0
    >bump b < bins {
        >implying total wasn't total + (>sums b) / (2.0 * (>pairs b))
        >implying b wasn't b + 1
    }
    >implying field wasn't field + 1
}
>mfw >floor total * 100.0
