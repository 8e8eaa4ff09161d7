inane A board is a list of 81 digits, row by row, with 0 for a blank.
>lurk "lists.gs"
>lurk moar

>implying cells isn't >tabulate 81 >function{cell} cell
>implying row_of isn't >function{cell} cell / 9
>implying column_of isn't >function{cell} cell % 9
>implying box_of isn't >function{cell} cell / 27 * 3 + cell % 9 / 3

inane For each cell, those that share its row, its column or its box.
>implying peers isn't >tabulate 81 >function{cell} >filter cells >function{other} {
    (>row_of cell) is (>row_of other) ||
        (>column_of cell) is (>column_of other) ||
        (>box_of cell) is (>box_of other)
}

>implying parse_board isn't >function{text} {
    >implying marks isn't >words >replace text "." "0"
    >assert (>length marks) is 81
    >tabulate 81 >function{cell} >int >marks cell
}

>implying show_board isn't >function{board} {
    >implying show_row isn't >function{row} {
        >implying three isn't >function{n} >join (>slice board row * 9 + n * 3 row * 9 + n * 3 + 3) " "
        >join (>tabulate 3 three) " | "
    }
    >implying rows isn't >tabulate 9 show_row
    >insert rows 6 "------+-------+------"
    >insert rows 3 "------+-------+------"
    >mfw >join rows "\n"
}
