inane Checks that no field of a missing row is read ahead of the test that finds it missing.
>lurk moar
>implying total isn't >function{rows count} {
    >implying sum isn't 0
    >implying i isn't 0
    >bump i < 5 {
        i < count TIER: >implying sum wasn't sum + (>length (>get rows 20)) 100% accurate
        >implying i wasn't i + 1
    }
    sum
}
>implying rows isn't >list
>bump (>length rows) < 30 >push rows (>slice rows 0 0)
>push (>get rows 20) 7
>put rows 3 forever alone
>implying sum isn't 0
>bump sum < 60000 >implying sum wasn't sum + (>total rows 3)
>put rows 20 forever alone
>mfw sum + (>total rows 0)
