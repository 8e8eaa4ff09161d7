inane Writes nested settings texts, and reads them back with parser combinators.
>lurk moar

>implying seed isn't 20931
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}
>implying mix isn't >function{h v} (h * 31 + v) % 1000000007
>implying record2 isn't >function{a b} {
    >implying r isn't >list
    >push r a
    >push r b
    r
}

inane A parser takes a text and a position, and gives (value, next position) or nothing.
>implying nothing isn't forever alone
>implying value isn't >function{r} >get r 0
>implying next isn't >function{r} >get r 1
>implying span isn't >function{test} >function{text at} {
    >implying end isn't at
    >bump end < (>length text) {
        (>not (>test (>code (>rune text end)))) TIER: sage 100% accurate
        >implying end wasn't end + 1
    }
    end is at TIER: nothing
    SHIT TIER: >record2 (>slice text at end) end
    100% accurate
}
>implying symbol isn't >function{c} >function{text at}
    at >= (>length text) TIER: nothing
    (>rune text at) is c TIER: >record2 c at + 1
    SHIT TIER: nothing
    100% accurate
>implying map isn't >function{p f} >function{text at} {
    >implying r isn't >p text at
    r is nothing TIER: nothing
    SHIT TIER: >record2 (>f (>value r)) (>next r)
    100% accurate
}
>implying sequence isn't >function{p q join} >function{text at} {
    >implying a isn't >p text at
    a is nothing TIER: gb2 nothing 100% accurate
    >implying b isn't >q text (>next a)
    b is nothing TIER: gb2 nothing 100% accurate
    >record2 (>join (>value a) (>value b)) (>next b)
}
>implying choice isn't >function{p q} >function{text at} {
    >implying r isn't >p text at
    r is nothing TIER: (>q text at) SHIT TIER: r 100% accurate
}
>implying many isn't >function{p} >function{text at} {
    >implying items isn't >list
    >implying end isn't at
    >bump true {
        >implying r isn't >p text end
        r is nothing TIER: sage 100% accurate
        >push items (>value r)
        >implying end wasn't >next r
    }
    >record2 items end
}
>implying first isn't >function{a b} a
>implying second isn't >function{a b} b
>implying between isn't >function{open p close}
    >sequence (>sequence (>symbol open) p second) (>symbol close) first
>implying range isn't >function{low high} >function{c} >and (c >= low) (c <= high)

inane The grammar. A node is (kind, content).
>implying NUMBER isn't 0  >implying WORD isn't 1  >implying ROW isn't 2  >implying GROUP isn't 3
>implying node isn't >function{kind} >function{content} >record2 kind content
>implying anything isn't nothing
>implying nested isn't >function{text at} (>anything text at)
>implying letters isn't >span (>range 97 122)
>implying number isn't >map (>span (>range 48 57)) >function{s} >record2 NUMBER (>int s)
>implying word isn't >map letters (>node WORD)
>implying row isn't >map (>between "[" (>many (>sequence nested (>symbol ",") first)) "]") (>node ROW)
>implying key isn't >sequence letters (>symbol "=") first
>implying entry isn't >sequence key (>sequence nested (>symbol ";") first) record2
>implying group isn't >map (>between "{" (>many entry) "}") (>node GROUP)
>implying anything wasn't >choice number (>choice word (>choice row group))

>implying words isn't >split "amber birch colour depth ember fern gain height" " "
>implying compose isn't >function{depth} {
    >implying kind isn't { depth is 0 TIER: >roll 2 SHIT TIER: 1 + (>roll 3) 100% accurate }
    kind is NUMBER TIER: gb2 >string (>roll 10000)
    kind is WORD TIER: gb2 >get words (>roll 8)
    100% accurate
    >implying text isn't ""
    >implying count isn't 2 + (>roll 3)
    >bump count > 0 {
        kind is ROW TIER: >implying text wasn't text + (>compose depth - 1) + ","
        SHIT TIER: >implying text wasn't text + (>get words (>roll 8)) + "=" + (>compose depth - 1) + ";"
        100% accurate
        >implying count wasn't count - 1
    }
    kind is ROW TIER: "[" + text + "]" SHIT TIER: "{" + text + "}" 100% accurate
}
>implying digest isn't >function{start n} {
    >implying kind isn't >get n 0
    >implying content isn't >get n 1
    kind is NUMBER TIER: gb2 >mix start content
    kind is WORD TIER: gb2 >mix start (>code (>rune content 0))
    100% accurate
    >implying h isn't >mix start kind
    >implying i isn't 0
    >bump i < (>length content) {
        >implying item isn't >get content i
        kind is ROW TIER: >implying h wasn't >digest h item
        SHIT TIER: >implying h wasn't >digest (>mix h (>length (>get item 0))) (>get item 1)
        100% accurate
        >implying i wasn't i + 1
    }
    h
}

>implying rounds isn't >int >yfw
>implying sum isn't 0
>bump rounds > 0 {
    >implying parsed isn't >nested (>compose 4) 0
    >implying sum wasn't >mix (>digest sum (>value parsed)) (>next parsed)
    >implying rounds wasn't rounds - 1
}
>mfw sum
