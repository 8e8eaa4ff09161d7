inane Floats through small functions: the length of a curve in millionths, by Simpson's rule in n steps.
>implying square isn't >function{x} x * x
>implying curve isn't >function{x} x / (1.0 + (>square x))
>implying slope isn't >function{x} ((>curve x + 0.001) - (>curve x - 0.001)) / 0.002
>implying stretch isn't >function{x} >sqrt 1.0 + (>square >slope x)
>implying simpson isn't >function{f from to steps} {
    >implying width isn't (to - from) / steps
    >implying sum isn't 0.0
    >implying i isn't 0
    >bump i < steps {
        >implying x isn't from + i * width
        >implying sum wasn't sum + (>f x) + 4.0 * (>f x + width / 2.0) + (>f x + width)
        >implying i wasn't i + 1
    }
    gb2 sum * width / 6.0
}
>mfw >floor 1000000.0 * (>simpson stretch 0.0 10.0 >int >yfw)
