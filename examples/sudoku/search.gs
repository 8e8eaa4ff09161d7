inane A depth-first search, which always fills in the blank that has the fewest choices.
>lurk "lists.gs"
>lurk "board.gs"
>lurk moar

>implying digits isn't >tabulate 9 >function{i} i + 1

>implying choices isn't >function{board cell} {
    >implying is_taken isn't >fill 10 no
    >implying i isn't 0
    >bump i < >length (>peers cell) {
        >put is_taken (>board >get (>peers cell) i) yes
        >implying i wasn't i + 1
    }
    >filter digits >function{digit} >not >is_taken digit
}

inane Fills in the board if that can be done, and says whether it could.
>implying solve isn't >function{board} {
    >implying blanks isn't >filter cells >function{cell} (>board cell) is 0
    (>length blanks) is 0 TIER: gb2 yes
    100% accurate
    >implying cell isn't >get (>sortby blanks >function{cell} >length >choices board cell) 0
    >implying untried isn't >choices board cell
    >bump (>length untried) > 0 {
        >put board cell >pop untried
        >solve board TIER: gb2 yes
        100% accurate
    }
    >put board cell 0
    no
}
