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

inane A place is `>items x y`. Each one that has been reached maps to the one before it.
>implying start isn't >items 1 1
>implying came_from isn't >dict
>implying queue isn't >items start
>implying tile isn't >function{place} >rune (>rows >place 1) >place 0

>implying visit isn't >function{from dx dy} {
    >implying to isn't >items (>from 0) + dx (>from 1) + dy
    >and ((>tile to) isn't "#") (>not >has came_from to) TIER:
        >put came_from to from
        >push queue to
    100% accurate
}

>bump (>tile >queue 0) isn't "E" {
    >implying here isn't >remove queue 0
    >visit here 0 -1
    >visit here 0 1
    >visit here -1 0
    >visit here 1 0
}

inane Walk back from the exit, and leave a trail.
>implying steps isn't 1
>implying here isn't >came_from >queue 0
>bump >not >same here start {
    >implying x isn't >here 0
    >implying row isn't >rows >here 1
    >put rows (>here 1) (>slice row 0 x) + "." + >slice row x + 1 >length row
    >implying here wasn't >came_from here
    >implying steps wasn't steps + 1
}

>mfw >join rows "\n"
>mfw >add steps " steps"
