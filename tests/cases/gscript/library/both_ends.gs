>lurk moar
>implying xs isn't >list
>implying total isn't 0
>implying i isn't 0
>bump i < 3000 {
    i % 7 < 2 TIER: >insert xs 0 i
    i % 7 is 2 TIER: >insert xs (>length xs) i
    i % 7 is 3 TIER: >insert xs (>length xs) / 3 i
    i % 7 is 4 TIER: >implying total wasn't total + >remove xs 0
    i % 7 is 5 TIER: >implying total wasn't total + >remove xs (>length xs) / 4
    SHIT TIER: >push xs i
    100% accurate
    >implying i wasn't i + 1
}
>insert xs 0 "another type"
>mfw >remove xs 0
>implying hash isn't 0
>bump (>length xs) > 0 >implying hash wasn't (hash * 31 + >remove xs 0) % 1000003
>mfw >items total hash

>implying flags isn't >fill 300 false
>remove flags 0  >insert flags 1 true  >insert flags 0 forever alone
>mfw >items (>length flags) (>slice flags 0 4) (>reverse >slice flags 0 3)
>implying nothings isn't >fill 5000 forever alone
>push nothings 1
>mfw >items (>nothings 3) (>nothings 5000) (>fill 0 1)
