inane Writes nested pantry lists as text, reads them back with parser combinators, and weighs the trees.
>lurk moar
>implying seed isn't 2024
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}
>implying pair isn't >function{a b} {
    >implying p isn't >list
    >push p a
    >push p b
    p
}
>implying first isn't >function{p} >get p 0
>implying second isn't >function{p} >get p 1
>implying fold isn't >function{xs total f} {
    >implying i isn't 0
    >bump i < (>length xs) {
        >implying total wasn't >f total (>get xs i)
        >implying i wasn't i + 1
    }
    total
}

inane A parser takes a text and a position. It gives a value and the next position, or forever alone.
>implying satisfy isn't >function{test} >function{text at} {
    at >= (>length text) TIER: gb2 forever alone
    100% accurate
    >implying c isn't >rune text at
    (>test c) TIER: >pair c at + 1
    100% accurate
}
>implying symbol isn't >function{wanted} >satisfy >function{c} c is wanted
>implying convert isn't >function{p f} >function{text at} {
    >implying r isn't >p text at
    r isn't forever alone TIER: >pair (>f (>first r)) (>second r)
    100% accurate
}
>implying both isn't >function{p q f} >function{text at} {
    >implying a isn't >p text at
    a is forever alone TIER: gb2 forever alone
    100% accurate
    >implying b isn't >q text (>second a)
    b isn't forever alone TIER: >pair (>f (>first a) (>first b)) (>second b)
    100% accurate
}
>implying either isn't >function{p q} >function{text at} {
    >implying r isn't >p text at
    r is forever alone TIER: (>q text at)
    SHIT TIER: r
    100% accurate
}
>implying repeat isn't >function{p least} >function{text at} {
    >implying items isn't >list
    >bump true {
        >implying r isn't >p text at
        r is forever alone TIER: sage
        100% accurate
        >push items >first r
        >implying at wasn't >second r
    }
    (>length items) >= least TIER: >pair items at
    100% accurate
}
>implying left isn't >function{p q} >both p q >function{a b} a
>implying right isn't >function{p q} >both p q >function{a b} b
>implying blanks isn't >repeat (>symbol " ") 0
>implying mark isn't >function{c} >left (>symbol c) blanks
>implying between isn't >function{open p close} >right (>mark open) (>left p (>mark close))
>implying run isn't >function{low high} {
    >implying one isn't >satisfy >function{c} >and (c >= low) (c <= high)
    >convert (>left (>repeat one 1) blanks) >function{cs} >fold cs "" add
}

inane The grammar. A node is a tag and its contents.
>implying value isn't forever alone
>implying nested isn't >function{text at} (>value text at)
>implying tagged isn't >function{tag p} >convert p >function{x} >pair tag x
>implying word isn't >run "a" "z"
>implying amount isn't >tagged "amount" (>convert (>run "0" "9") int)
>implying shelf isn't >tagged "shelf" (>between "[" (>repeat nested 0) "]")
>implying entry isn't >both (>left word (>mark "=")) (>left nested (>mark ";")) pair
>implying box isn't >tagged "box" (>between "{" (>repeat entry 0) "}")
>implying value wasn't >either (>either amount (>tagged "word" word)) (>either shelf box)

>implying spell isn't >function{s} (>length s) * 100 + (>code >rune s 0)
>implying weigh isn't >function{node} {
    >implying tag isn't >first node
    >implying body isn't >second node
    tag is "amount" TIER: body
    tag is "word" TIER: >spell body
    tag is "shelf" TIER: >fold body 1 >function{t x} (t * 3 + (>weigh x)) % 1000003
    SHIT TIER: >fold body 2 >function{t e} (t * 5 + (>spell >first e) + (>weigh >second e)) % 1000003
    100% accurate
}

>implying goods isn't >split "oats quince barley figs tea saffron lentils honey" " "
>implying invent isn't >function{depth} {
    >implying kind isn't 0
    depth is 0 TIER: >implying kind wasn't >roll 2
    SHIT TIER: >implying kind wasn't 1 + >roll 3
    100% accurate
    kind is 0 TIER: gb2 >string >roll 5000
    kind is 1 TIER: gb2 >get goods >roll 8
    100% accurate
    >implying count isn't 2 + >roll 4
    >implying text isn't ""
    >bump count > 0 {
        kind is 2 TIER: >implying text wasn't text + (>invent depth - 1) + " "
        SHIT TIER: >implying text wasn't text + (>get goods >roll 8) + " = " + (>invent depth - 1) + "; "
        100% accurate
        >implying count wasn't count - 1
    }
    kind is 2 TIER: "[ " + text + "]"
    SHIT TIER: "{ " + text + "}"
    100% accurate
}

>implying rounds isn't >int >yfw
>implying sum isn't 0
>bump rounds > 0 {
    >implying result isn't >nested (>invent 4) 0
    >implying sum wasn't (sum * 31 + (>weigh >first result) + (>second result)) % 1000000007
    >implying rounds wasn't rounds - 1
}
>mfw sum
