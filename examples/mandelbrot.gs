inane The Mandelbrot set, shaded by how soon each point escapes.
>implying shades isn't " .:-=+*%#"

>implying shade isn't >function{cr ci} {
    >implying zr isn't 0.0
    >implying zi isn't 0.0
    >implying steps isn't 0
    >bump zr * zr + zi * zi <= 4.0 {
        steps is 64 TIER: gb2 "@" 100% accurate
        >implying next isn't zr * zr - zi * zi + cr
        >implying zi wasn't 2.0 * zr * zi + ci
        >implying zr wasn't next
        >implying steps wasn't steps + 1
    }
    >rune shades (>floor >sqrt steps) - 1
}

>implying y isn't -10
>bump y <= 10 {
    >implying line isn't "|"
    >implying x isn't -42
    >bump x <= 16 {
        >implying line wasn't line + >shade (x / 20.0) (y / 9.0)
        >implying x wasn't x + 1
    }
    >mfw line + "|"
    >implying y wasn't y + 1
}
