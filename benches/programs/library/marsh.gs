inane A breadth-first search over a grid, with sets of points.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 1
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}

>implying walls isn't >dict
>implying i isn't 0
>bump i < size * size / 4 {
    >put walls (>items 1 + (>roll size) 1 + (>roll size)) true
    >implying i wasn't i + 1
}
>implying moves isn't >items (>items 1 0) (>items 0 1) (>items -1 0) (>items 0 -1)
>implying distance isn't >dict
>put distance (>items 0 0) 0
>implying queue isn't >items (>items 0 0)
>implying total isn't 0
>bump (>length queue) > 0 {
    >implying here isn't >remove queue 0
    >implying steps isn't >distance here
    >implying total wasn't total + steps
    >implying m isn't 0
    >bump m < 4 {
        >implying x isn't (>here 0) + >(>moves m) 0
        >implying y isn't (>here 1) + >(>moves m) 1
        >implying next isn't >items x y
        x >= 0 && y >= 0 && x < size && y < size && (>not >has walls next) && (>not >has distance next) TIER:
            >put distance next steps + 1
            >push queue next
        100% accurate
        >implying m wasn't m + 1
    }
}
>mfw total
