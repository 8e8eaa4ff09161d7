inane Scheduling: shortens the makespan of 50 jobs on a line of 10 machines, by trying n random swaps.
>lurk moar
>implying n isn't >int >yfw

>implying seed isn't 20240611
>implying rand isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}

>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying jobs isn't 50
>implying machines isn't 10
>implying minutes isn't >list
>implying order isn't >list
>bump (>length order) < jobs {
    >implying row isn't >list
    >bump (>length row) < machines >push row 1 + (>rand) % 99
    >push minutes row
    >push order (>length order)
}

>implying makespan isn't >function{} {
    >implying free isn't >filled machines 0
    >implying j isn't 0
    >bump j < jobs {
        >implying row isn't >get minutes (>get order j)
        >implying time isn't 0
        >implying m isn't 0
        >bump m < machines {
            (>get free m) > time TIER: >implying time wasn't >get free m
            100% accurate
            >implying time wasn't time + (>get row m)
            >put free m time
            >implying m wasn't m + 1
        }
        >implying j wasn't j + 1
    }
    gb2 >get free machines - 1
}

>implying swap isn't >function{a b} {
    >implying job isn't >get order a
    >put order a (>get order b)
    >put order b job
}

>implying current isn't >makespan
>implying total isn't 0
>implying trial isn't 0
>bump trial < n {
    >implying a isn't (>rand) % jobs
    >implying b isn't (>rand) % jobs
    >swap a b
    >implying span isn't >makespan
    span <= current + 2 TIER: >implying current wasn't span
    SHIT TIER: >swap a b
    100% accurate
    >implying total wasn't total + current
    >implying trial wasn't trial + 1
}
>mfw total
