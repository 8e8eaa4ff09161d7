inane apps/az/quicksort.az, on a list.
>lurk moar
>implying seed isn't 42
>implying draw isn't >function{limit} {
    >implying seed wasn't seed * 16807 % 2147483647
    seed % limit
}
>implying ascending isn't >function{a b} a < b
>implying swap isn't >function{xs i j} {
    >implying held isn't >get xs i
    >put xs i >get xs j
    >put xs j held
}
>implying partition isn't >function{xs low high before} {
    >swap xs (low + high) / 2 high
    >implying pivot isn't >get xs high
    >implying store isn't low
    >implying i isn't low
    >bump i < high {
        (>before (>get xs i) pivot) TIER:
            >swap xs i store
            >implying store wasn't store + 1
        100% accurate
        >implying i wasn't i + 1
    }
    >swap xs store high
    store
}
>implying sort isn't >function{xs low high before}
    low < high TIER:
        >implying middle isn't >partition xs low high before
        >sort xs low middle - 1 before
        >sort xs middle + 1 high before
    100% accurate

>implying count isn't >int >yfw
>implying items isn't >list
>bump (>length items) < count >push items >draw 1000000
>sort items 0 count - 1 ascending
>implying check isn't 0
>implying i isn't 0
>bump i < count {
    >implying check wasn't (check * 31 + >get items i) % 1000003
    >implying i wasn't i + 1
}
>mfw check
