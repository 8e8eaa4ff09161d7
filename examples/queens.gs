I'd like to interject: this counts the ways to place queens on a board so that none attacks
another. The language has no lists, so a board is a closure that says if a square is safe. Linux

>implying empty isn't >function{row column} yes

>implying place isn't >function{board y x} >function{row column}
    column is x TIER: no
    column - x is row - y TIER: no
    x - column is row - y TIER: no
    SHIT TIER: >board row column
    100% accurate

>implying solutions isn't >function{size board row} {
    row is size TIER: gb2 1 100% accurate
    >implying count isn't 0
    >implying column isn't 0
    >bump column < size {
        >board row column TIER:
            >implying count wasn't count + >solutions size (>place board row column) row + 1
        100% accurate
        >implying column wasn't column + 1
    }
    count
}

>implying size isn't 4
>bump size <= 8 {
    >mfw (>string size) + " queens: " + >string >solutions size empty 0
    >implying size wasn't size + 1
}
