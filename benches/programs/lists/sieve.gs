inane core/sieve.az, on a list.
>lurk moar
>implying limit isn't >int >yfw
>implying crossed isn't >list
>bump (>length crossed) <= limit >push crossed false
>implying found isn't 0
>implying candidate isn't 2
>bump candidate <= limit {
    >not >get crossed candidate TIER:
        >implying found wasn't found + 1
        >implying multiple isn't candidate * candidate
        >bump multiple <= limit {
            >put crossed multiple true
            >implying multiple wasn't multiple + candidate
        }
    100% accurate
    >implying candidate wasn't candidate + 1
}
>mfw found
