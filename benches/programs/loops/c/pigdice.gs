inane Games of chance: the first player's chance of winning the dice game Pig, played to n points, by value iteration.
>lurk moar
>implying n isn't >int >yfw

>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

inane The state is my score, their score and the points of this turn.
>implying win isn't >filled n * n * n 0.0

>implying chance isn't >function{mine theirs turn} {
    mine + turn >= n TIER: 1.0
    SHIT TIER: >get win (mine * n + theirs) * n + turn
    100% accurate
}

>implying sweep isn't 0
>implying rolls isn't 0
>bump sweep < 40 {
    >implying mine isn't n - 1
    >bump mine >= 0 {
        >implying theirs isn't n - 1
        >bump theirs >= 0 {
            >implying turn isn't n - mine - 1
            >bump turn >= 0 {
                >implying roll isn't 1.0 - (>chance theirs mine 0)
                >implying face isn't 2
                >bump face <= 6 {
                    >implying roll wasn't roll + (>chance mine theirs turn + face)
                    >implying face wasn't face + 1
                }
                >implying roll wasn't roll / 6.0
                >implying hold isn't 1.0 - (>chance theirs (mine + turn) 0)
                >implying at isn't (mine * n + theirs) * n + turn
                roll > hold TIER:
                    >put win at roll
                    >implying rolls wasn't rolls + 1
                SHIT TIER:
                    >put win at hold
                100% accurate
                >implying turn wasn't turn - 1
            }
            >implying theirs wasn't theirs - 1
        }
        >implying mine wasn't mine - 1
    }
    >implying sweep wasn't sweep + 1
}
>mfw rolls + (>floor (>get win 0) * 1000000000.0)
