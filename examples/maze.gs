inane The shortest way through a maze, by breadth-first search.
>lurk moar

>implying rows isn't >split "#####################
#S  #     #       # #
# # # ### # ##### # #
# #   #   #     #   #
# ##### ####### ### #
#     #       # #   #
##### ####### # # ###
#             # #   #
# ####### ##### ### #
#       #          E#
#####################" "\n"
>implying width isn't >length >rows 0

inane The maze becomes one list of cells, so a step down is a step of `width`.
>implying cells isn't >list
>implying came_from isn't >list
>implying queue isn't >list
>bump (>length cells) < width * >length rows {
    >implying here isn't >length cells
    >push cells >rune (>rows here / width) here % width
    >push came_from forever alone
    (>cells here) is "S" TIER: >push queue here
    100% accurate
}

>implying visit isn't >function{from to}
    >and ((>cells to) isn't "#") ((>came_from to) is forever alone) TIER:
        >put came_from to from
        >push queue to
    100% accurate

>implying next isn't 0
>bump (>cells >queue next) isn't "E" {
    >implying here isn't >queue next
    >visit here here - width
    >visit here here + width
    >visit here here - 1
    >visit here here + 1
    >implying next wasn't next + 1
}

inane Walk back from the exit, and leave a trail.
>implying steps isn't 1
>implying here isn't >came_from >queue next
>bump (>cells here) isn't "S" {
    >put cells here "."
    >implying here wasn't >came_from here
    >implying steps wasn't steps + 1
}

>implying here isn't 0
>bump here < >length cells {
    >write >cells here
    >implying here wasn't here + 1
    here % width is 0 TIER: >mfw ""
    100% accurate
}
>mfw >add steps " steps"
