inane Finds the distance from the middle of a rocky cave to every place that can be reached.
>lurk moar

>implying seed isn't 20231
>implying rand isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}

>implying size isn't >int >yfw
>implying middle isn't size / 2
>implying rocks isn't >dict
>implying i isn't 0
>bump i < size * size / 3 {
    >implying x isn't >rand size
    >implying y isn't >rand size
    (>abs x - middle) + (>abs y - middle) > 3 TIER: >put rocks (>items x y) true
    100% accurate
    >implying i wasn't i + 1
}

>implying moves isn't >items (>items 1 0) (>items 0 1) (>items -1 0) (>items 0 -1)
>implying start isn't >items middle middle
>implying distance isn't >dict
>put distance start 0
>implying queue isn't >items start
>implying sum isn't 0
>bump (>length queue) > 0 {
    >implying here isn't >remove queue 0
    >implying steps isn't >get distance here
    >implying sum wasn't (sum + steps * (1 + (>bxor (>get here 0) (>get here 1)))) % 1000000007
    >implying m isn't 0
    >bump m < 4 {
        >implying move isn't >get moves m
        >implying x isn't (>get here 0) + (>get move 0)
        >implying y isn't (>get here 1) + (>get move 1)
        >implying next isn't >items x y
        >implying inside isn't x >= 0 && x < size && y >= 0 && y < size
        inside && (>not (>has rocks next)) && (>not (>has distance next)) TIER:
            >put distance next steps + 1
            >push queue next
        100% accurate
        >implying m wasn't m + 1
    }
}
>mfw sum + (>length distance)
