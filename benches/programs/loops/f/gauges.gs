inane Maps rainfall from scattered gauges by inverse distance weighting, and totals the map.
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

>implying count isn't 80
>implying east isn't >samples count 0.0 50.0
>implying north isn't >samples count 0.0 50.0
>implying rain isn't >samples count 2.0 40.0
>implying estimate isn't >function{x y} {
    >implying top isn't 0.0
    >implying bottom isn't 0.0
    >implying g isn't 0
    >bump g < count {
        >implying dx isn't x - (>east g)
        >implying dy isn't y - (>north g)
        >implying w isn't 1.0 / (dx * dx + dy * dy + 0.01)
        >implying top wasn't top + w * (>rain g)
        >implying bottom wasn't bottom + w
        >implying g wasn't g + 1
    }
    gb2 top / bottom
}
>implying total isn't 0.0
>implying row isn't 0
>bump row < size {
    >implying col isn't 0
    >bump col < 500 {
        >implying total wasn't total + (>estimate col * 0.1 50.0 * row / size)
        >implying col wasn't col + 1
    }
    >implying row wasn't row + 1
}
>mfw >floor total
