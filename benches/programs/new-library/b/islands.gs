inane Flood-fills the islands of a rippled sea chart, and measures their areas and shores.
>lurk moar

>implying state isn't 88172645
>implying roll isn't >function(sides) {
    >implying state wasn't (state * 1664525 + 1013904223) % 4294967296
    (>shr state 8) % sides
}
>implying times isn't >function(n, action) {
    >implying i isn't 0
    >bump i < n {
        >action i
        >implying i wasn't i + 1
    }
}
>implying each isn't >function(xs, action) >times (>length xs) >function(i) >action (>xs i)
>implying checksum isn't 0
>implying note isn't >function(n) >implying checksum wasn't (checksum * 131 + n) % 998244353

>implying n isn't >int >yfw
>implying place isn't >function(x, y) (>string x) + "," + (>string y)
>implying land isn't >dict
>times n >function(y) >times n >function(x) {
    >implying height isn't 50 + (>floor 25 * (>sin x / 9.0) * (>cos y / 13.0))
    (>roll 100) < height TIER: >put land (>place x y) yes
    100% accurate
}

>implying visited isn't >dict
>implying explore isn't >function(startX, startY) {
    >implying stack isn't >items (>items startX startY)
    >implying area isn't 0
    >implying shore isn't 0
    >implying visit isn't >function(x, y) {
        >implying key isn't >place x y
        >not >has land key TIER: >implying shore wasn't shore + 1
        (>not >has visited key) TIER:
            >put visited key yes
            >push stack (>items x y)
        100% accurate
    }
    >put visited (>place startX startY) yes
    >bump (>length stack) > 0 {
        >implying cell isn't >pop stack
        >implying x isn't >cell 0
        >implying y isn't >cell 1
        >implying area wasn't area + 1
        >visit x + 1 y
        >visit x - 1 y
        >visit x y + 1
        >visit x y - 1
    }
    >note shore
    area
}

>implying areas isn't >list
>times n >function(y) >times n >function(x) {
    >implying key isn't >place x y
    (>has land key) && (>not >has visited key) TIER: >push areas >explore x y
    100% accurate
}
>each (>reverse >sort areas) note
>mfw checksum
