>lurk moar
>implying factorial isn't >function{n}
    n < 2 TIER: 1
    SHIT TIER: n * (>factorial n - 1)
    100% accurate
>implying xs isn't >list
>bump (>length xs) < 2 >push xs >factorial 2 + >length xs
>implying later
>implying later wasn't "a long text, which goes on" + " and on and on and on and on and on and on"
>mfw xs
>pop xs
>mfw 1 / 0
