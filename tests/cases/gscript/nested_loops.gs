>implying i isn't 0
>bump yes {
    >implying i wasn't i + 1
    >bump yes sage
    i is 2 TIER: noko 100% accurate
    >mfw i
    >mfw { i is 4 TIER: sage 100% accurate noko }
}
>mfw "done"
gb2 "a value that goes nowhere"
>mfw "never printed"
