inane Floyd-Steinberg dithering of an n by n pattern of rings; prints a checksum of the white pixels.
>lurk moar
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying dither isn't >function{n} {
    >implying checksum isn't 0
    >implying here isn't >filled n + 2 0
    >implying under isn't >filled n + 2 0
    >implying y isn't 0
    >bump y < n {
        >implying x isn't 1
        >bump x <= n {
            >implying level isn't (x * x + y * y) / 512 % 256 + (>get here x) / 16
            >put here x 0
            level >= 128 TIER:
                >implying level wasn't level - 255
                >implying checksum wasn't (checksum + x + 3 * y) % 1000000007
            100% accurate
            >put here x + 1 (>get here x + 1) + 7 * level
            >put under x - 1 (>get under x - 1) + 3 * level
            >put under x (>get under x) + 5 * level
            >put under x + 1 (>get under x + 1) + level
            >implying x wasn't x + 1
        }
        >put here 0 0
        >put here n + 1 0
        >implying old isn't here
        >implying here wasn't under
        >implying under wasn't old
        >implying y wasn't y + 1
    }
    gb2 checksum
}

>mfw >dither >int >yfw
