inane Images: Atkinson error-diffusion dithering of n frames of a moving spotlight, to black and white.
>lurk moar
>implying n isn't >int >yfw

>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying width isn't 400
>implying height isn't 300
>implying stride isn't width + 3
>implying image isn't >filled stride * (height + 2) 0.0

>implying paint isn't >function{cx cy} {
    >implying y isn't 0
    >bump y < height {
        >implying x isn't 0
        >bump x < width {
            >implying dx isn't x - cx
            >implying dy isn't y - cy
            >put image (y * stride + x + 1) 9000.0 / (9000.0 + dx * dx + dy * dy)
            >implying x wasn't x + 1
        }
        >implying y wasn't y + 1
    }
}

>implying spill isn't >function{at amount} >put image at (>get image at) + amount

>implying dither isn't >function{} {
    >implying sum isn't 0
    >implying y isn't 0
    >bump y < height {
        >implying x isn't 0
        >bump x < width {
            >implying at isn't y * stride + x + 1
            >implying error isn't >get image at
            error >= 0.5 TIER:
                >implying error wasn't error - 1.0
                >implying sum wasn't sum + x + y
            100% accurate
            >implying share isn't error / 8.0
            >spill (at + 1) share
            >spill (at + 2) share
            >spill (at + stride - 1) share
            >spill (at + stride) share
            >spill (at + stride + 1) share
            >spill (at + 2 * stride) share
            >implying x wasn't x + 1
        }
        >implying y wasn't y + 1
    }
    gb2 sum
}

>implying check isn't 0
>implying frame isn't 0
>bump frame < n {
    >paint (frame * 7 % width) (frame * 3 % height)
    >implying check wasn't (check * 31 + (>dither)) % 1000000007
    >implying frame wasn't frame + 1
}
>mfw check
