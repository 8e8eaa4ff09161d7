inane Makes random columns orthonormal by modified Gram-Schmidt and sums the diagonals of the triangular factors.
>lurk moar
>implying trials isn't >int >yfw
>implying seed isn't 2024
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying dot isn't >function{a b} {
    >implying sum isn't 0.0
    >implying i isn't 0
    >bump i < (>length a) {
        >implying sum wasn't sum + (>get a i) * (>get b i)
        >implying i wasn't i + 1
    }
    gb2 sum
}
>implying takeAway isn't >function{a factor b} {
    >implying i isn't 0
    >bump i < (>length a) {
        >put a i (>get a i) - factor * (>get b i)
        >implying i wasn't i + 1
    }
}
>implying height isn't 150
>implying width isn't 40
>implying total isn't 0.0
>implying trial isn't 0
>bump trial < trials {
    >implying basis isn't >list
    >bump (>length basis) < width {
        >implying column isn't >list
        >bump (>length column) < height >push column (>uniform) - 0.5
        >implying k isn't 0
        >bump k < (>length basis) {
            >implying earlier isn't >get basis k
            >takeAway column (>dot column earlier) earlier
            >implying k wasn't k + 1
        }
        >implying norm isn't >sqrt >dot column column
        >implying i isn't 0
        >bump i < height {
            >put column i (>get column i) / norm
            >implying i wasn't i + 1
        }
        >push basis column
        >implying total wasn't total + norm
    }
    >implying trial wasn't trial + 1
}
>mfw >round total * 10000.0
