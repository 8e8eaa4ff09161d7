>lurk moar
>implying start isn't >clock
>implying seen isn't >list
>bump (>length seen) < 5 >push seen false
>implying huge isn't >pow 10 30
>implying largest isn't 0
>implying n isn't 0
>bump n < 2000 {
    >put seen (>random 5) true
    >implying draw isn't >random huge
    draw > largest TIER: >implying largest wasn't draw
    100% accurate
    >implying n wasn't n + 1
}
>mfw seen
>mfw >and (largest < huge) (largest > huge / 2)
>mfw (>clock) >= start
>random 0
