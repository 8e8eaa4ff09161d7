inane Walks n knight's tours of a 20 by 20 board by Warnsdorff's rule, and sums move number times square.
>lurk moar
>implying n isn't >int >yfw
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}
>implying SIDE isn't 20
>implying W isn't SIDE + 4
>implying jumps isn't >list
>push jumps W + 2
>push jumps 2 * W + 1
>push jumps 2 * W - 1
>push jumps W - 2
>bump (>length jumps) < 8 >push jumps 0 - (>get jumps (>length jumps) - 4)
>implying free isn't >filled W * W 0
>implying square isn't >function{k} (k / SIDE + 2) * W + k % SIDE + 2
>implying total isn't 0
>implying tour isn't 0
>bump tour < n {
    >implying k isn't 0
    >bump k < SIDE * SIDE {
        >put free (>square k) 1
        >implying k wasn't k + 1
    }
    >implying at isn't >square tour % (SIDE * SIDE)
    >implying move isn't 0
    >bump at >= 0 {
        >put free at 0
        >implying move wasn't move + 1
        >implying total wasn't total + move * at
        >implying best isn't -1
        >implying fewest isn't 9
        >implying a isn't 0
        >bump a < 8 {
            >implying to isn't at + (>get jumps (a + tour) % 8)
            (>get free to) is 1 TIER:
                >implying exits isn't 0
                >implying b isn't 0
                >bump b < 8 {
                    >implying exits wasn't exits + (>get free to + (>get jumps b))
                    >implying b wasn't b + 1
                }
                furthermore,
                exits < fewest TIER:
                    >implying fewest wasn't exits
                    >implying best wasn't to
                100% accurate
            100% accurate
            >implying a wasn't a + 1
        }
        >implying at wasn't best
    }
    >implying tour wasn't tour + 1
}
>mfw total
