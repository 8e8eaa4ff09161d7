inane Refits a natural cubic spline to a road's heights after each edit, by the Thomas algorithm, and sums its bending.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 12
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying filled isn't >function{n value} {
    >implying xs isn't >list
    >bump (>length xs) < n >push xs value
    gb2 xs
}

>implying n isn't 500
>implying gap isn't >list
>implying height isn't >list
>bump (>length gap) < n {
    >push gap 1.0 + (>roll 100) / 50.0
    >push height (>roll 1000) / 100.0
}
>implying upper isn't >filled n 0.0
>implying rhs isn't >filled n 0.0
>implying curve isn't >filled n 0.0

>implying bending isn't 0.0
>implying edit isn't 0
>bump edit < size {
    >implying knot isn't >roll n
    >put height knot (>roll 1000) / 100.0
    >put gap knot 1.0 + (>roll 100) / 50.0
    >implying i isn't 1
    >bump i < n - 1 {
        >implying left isn't >gap i - 1
        >implying right isn't >gap i
        >implying kink isn't ((>height i + 1) - (>height i)) / right - ((>height i) - (>height i - 1)) / left
        >implying pivot isn't 2.0 * (left + right) - left * (>upper i - 1)
        >put upper i right / pivot
        >put rhs i (6.0 * kink - left * (>rhs i - 1)) / pivot
        >implying i wasn't i + 1
    }
    >implying i wasn't n - 2
    >bump i > 0 {
        >implying m isn't (>rhs i) - (>upper i) * (>curve i + 1)
        >put curve i m
        >implying bending wasn't bending + m * m * (>gap i)
        >implying i wasn't i - 1
    }
    >implying edit wasn't edit + 1
}
>mfw >floor bending
