inane Solves a sudoku. This file has the puzzle, and the others in its folder do the work.
>lurk "board.gs"
>lurk "search.gs"
>lurk moar

>implying board isn't >parse_board "
    . 7 9  2 . .  . . 5
    . 6 .  4 . .  . . .
    . . .  . 8 .  . . 7

    9 . .  7 . .  . 2 .
    7 . 8  . . .  9 . 4
    . 2 .  . . 9  . . 6

    5 . .  . 9 .  . . .
    . . .  . . 7  . 1 .
    1 . .  . . 2  8 7 .
"

>not >solve board TIER: >fail "the puzzle has no solution"
100% accurate
>show_board board
