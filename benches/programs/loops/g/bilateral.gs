inane Denoises camera frames with a five-by-five bilateral filter, and totals the grey levels.
>lurk moar
>implying seed isn't 71
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying frames isn't >int >yfw
>implying w isn't 96
>implying h isn't 64
>implying image isn't >list
>implying p isn't 0
>bump p < w * h {
    >push image 60.0 + 100.0 * ((p % w / 16 + p / w / 16) % 2) + 30.0 * (>uniform)
    >implying p wasn't p + 1
}
>implying nearness isn't >list
>implying p wasn't 0
>bump p < 25 {
    >implying dx isn't p % 5 - 2
    >implying dy isn't p / 5 - 2
    >push nearness 1.0 / (1.0 + 0.5 * (dx * dx + dy * dy))
    >implying p wasn't p + 1
}
>implying filtered isn't >function{x y sharpness} {
    >implying centre isn't >get image y * w + x
    >implying sum isn't 0.0
    >implying norm isn't 0.0
    >implying j isn't 0
    >bump j < 5 {
        >implying i isn't 0
        >bump i < 5 {
            >implying grey isn't >get image (y + j - 2) * w + x + i - 2
            >implying d isn't grey - centre
            >implying weight isn't (>get nearness j * 5 + i) / (1.0 + sharpness * d * d)
            >implying sum wasn't sum + weight * grey
            >implying norm wasn't norm + weight
            >implying i wasn't i + 1
        }
        >implying j wasn't j + 1
    }
    gb2 sum / norm
}
>implying total isn't 0
>implying frame isn't 0
>bump frame < frames {
    >put image (frame * 97 % (w * h)) 255.0 * (>uniform)
    >implying sharpness isn't 0.002 + 0.01 * (>uniform)
    >implying y isn't 2
    >bump y < h - 2 {
        >implying x isn't 2
        >bump x < w - 2 {
            >implying total wasn't total + (>floor (>filtered x y sharpness) + 0.5)
            >implying x wasn't x + 1
        }
        >implying y wasn't y + 1
    }
    >implying frame wasn't frame + 1
}
>mfw total
