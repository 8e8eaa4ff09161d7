inane bakery: customers join the shortest of three queues, whose tills and queues are objects made of closures
>implying seed isn't 19
>implying rand isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % limit
}
>implying none isn't forever alone
>implying pair isn't >function{a b} >function{first}
    first TIER: a
    SHIT TIER: b
    100% accurate

inane a queue is two linked stacks
>implying newQueue isn't >function{} {
    >implying front isn't none
    >implying back isn't none
    >implying size isn't 0
    >implying put isn't >function{item} {
        >implying back wasn't >pair item back
        >implying size wasn't size + 1
    }
    >implying take isn't >function{} {
        front is none TIER:
            >bump back isn't none {
                >implying front wasn't >pair (>back true) front
                >implying back wasn't >back false
            }
        100% accurate
        >implying item isn't >front true
        >implying front wasn't >front false
        >implying size wasn't size - 1
        item
    }
    gb2 >function{message item}
        message is "size" TIER: size
        message is "put" TIER: >put item
        message is "take" TIER: >take
        100% accurate
}
>implying newTill isn't >function{speed} {
    >implying queue isn't >newQueue
    >implying busy isn't 0
    >implying waited isn't 0
    >implying tick isn't >function{now}
        busy > 0 TIER: >implying busy wasn't busy - speed
        (>queue "size" none) > 0 TIER:
            >implying customer isn't >queue "take" none
            >implying waited wasn't waited + now - (>customer true)
            >implying busy wasn't >customer false
        100% accurate
    gb2 >function{message value}
        message is "tick" TIER: >tick value
        message is "length" TIER: >queue "size" none
        message is "join" TIER: >queue "put" value
        message is "waited" TIER: waited
        100% accurate
}
>implying shorter isn't >function{a b}
    (>b "length" none) < (>a "length" none) TIER: b
    SHIT TIER: a
    100% accurate

>implying n isn't >int >yfw
>implying quick isn't >newTill 3
>implying steady isn't >newTill 2
>implying slow isn't >newTill 1
>implying lost isn't 0
>implying now isn't 0
>bump now < n {
    (>rand 100) < 65 TIER: {
        >implying till isn't >shorter (>shorter quick steady) slow
        (>till "length" none) >= 8 TIER: >implying lost wasn't lost + 1
        SHIT TIER: >till "join" (>pair now 1 + (>rand 12))
        100% accurate
    }
    100% accurate
    >quick "tick" now
    >steady "tick" now
    >slow "tick" now
    >implying now wasn't now + 1
}
>mfw (>quick "waited" none) + (>steady "waited" none) + (>slow "waited" none) + 1000 * lost
