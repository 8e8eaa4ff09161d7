inane Counts the distinct values in a sliding window, with a queue and a dict whose keys come and go.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 1
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}

>implying recent isn't >list
>implying counts isn't >dict
>implying total isn't 0
>bump size > 0 {
    >implying value isn't 7919 * >roll 4000
    >push recent value
    >put counts value (>getor counts value 0) + 1
    (>length recent) > 2000 TIER:
        >implying old isn't >remove recent 0
        furthermore, (>counts old) is 1 TIER: >remove counts old
        SHIT TIER: >put counts old (>counts old) - 1
        100% accurate
    100% accurate
    >implying total wasn't total + >length counts
    >implying size wasn't size - 1
}
>mfw total
