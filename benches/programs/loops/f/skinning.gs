inane Bends a mesh with two blended bones per vertex, and sums its reach over the frames.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 2024
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying samples isn't >function{n low high} {
    >implying xs isn't >list
    >bump (>length xs) < n >push xs low + (high - low) * (>roll 10000) / 10000.0
    gb2 xs
}

>implying count isn't 1500
>implying xs isn't >samples count -1.0 1.0
>implying ys isn't >samples count 0.0 4.0
>implying weights isn't >samples count 0.0 1.0
>implying outX isn't >samples count 0.0 0.0
>implying outY isn't >samples count 0.0 0.0
>implying total isn't 0.0
>implying frame isn't 0
>bump frame < size {
    >implying t isn't (frame % 120) / 120.0
    >implying c isn't (1.0 - t * t) / (1.0 + t * t)
    >implying s isn't 2.0 * t / (1.0 + t * t)
    >implying i isn't 0
    >bump i < count {
        >implying x isn't >xs i
        >implying y isn't >ys i
        >implying w isn't >weights i
        >put outX i (1.0 - w) * x + w * (c * x - s * (y - 2.0))
        >put outY i (1.0 - w) * y + w * (s * x + c * (y - 2.0) + 2.0)
        >implying i wasn't i + 1
    }
    >implying reach isn't 0.0
    >implying i isn't 0
    >bump i < count {
        >implying d isn't (>outX i) * (>outX i) + (>outY i) * (>outY i)
        d > reach TIER: >implying reach wasn't d
        100% accurate
        >implying i wasn't i + 1
    }
    >implying total wasn't total + >sqrt reach
    >implying frame wasn't frame + 1
}
>mfw >floor total * 1000.0
