inane A knapsack, memoised by the next item and the room that is left.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 1
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}

>implying goods isn't >list
>bump (>length goods) < 100 >push goods >items 1 + (>roll 200) (>roll 1000)
>implying known isn't >dict
>implying best isn't >function{i room} {
    i is 100 TIER: gb2 0
    100% accurate
    >implying key isn't >items i room
    >has known key TIER: gb2 >known key
    100% accurate
    >implying good isn't >goods i
    >implying worth isn't >best i + 1 room
    (>good 0) <= room TIER: >implying worth wasn't >max worth (>good 1) + >best i + 1 room - >good 0
    100% accurate
    >put known key worth
    worth
}
>implying total isn't 0
>bump size > 0 {
    >implying known wasn't >dict
    >implying total wasn't total + >best 0 3000 + size
    >implying size wasn't size - 1
}
>mfw total
