inane Rasterises n triangles into a depth buffer, and counts the pixels drawn.
>lurk moar
>implying n isn't >int >yfw
>implying seed isn't 12345
>implying draw isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying uniform isn't >function{} (>draw) / 2147483647.0
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}
>implying W isn't 256
>implying depth isn't >filled W * W 2.0
>implying drawn isn't 0
>implying t isn't 0
>bump t < n {
    >implying left isn't (>draw) % (W - 32)
    >implying top isn't (>draw) % (W - 32)
    >implying ax isn't left + 32.0 * (>uniform)
    >implying ay isn't top + 8.0 * (>uniform)
    >implying bx isn't left + 24.0 + 8.0 * (>uniform)
    >implying by isn't top + 16.0 + 16.0 * (>uniform)
    >implying cx isn't left + 8.0 * (>uniform)
    >implying cy isn't top + 16.0 + 16.0 * (>uniform)
    >implying az isn't (>uniform) - t * 0.001
    >implying bz isn't (>uniform) - t * 0.001
    >implying cz isn't (>uniform) - t * 0.001
    >implying area isn't (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)
    >implying y isn't top
    >bump y < top + 32 {
        >implying x isn't left
        >bump x < left + 32 {
            >implying u isn't (cx - bx) * (y - by) - (cy - by) * (x - bx)
            >implying v isn't (ax - cx) * (y - cy) - (ay - cy) * (x - cx)
            >implying w isn't area - u - v
            (>and (u >= 0.0) (>and (v >= 0.0) (w >= 0.0))) TIER:
                >implying z isn't (u * az + v * bz + w * cz) / area
                furthermore,
                z < (>get depth y * W + x) TIER:
                    >put depth (y * W + x) z
                    >implying drawn wasn't drawn + 1
                100% accurate
            100% accurate
            >implying x wasn't x + 1
        }
        >implying y wasn't y + 1
    }
    >implying t wasn't t + 1
}
>mfw drawn
