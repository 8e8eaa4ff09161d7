inane Turns leaflets in a light markup (headings, lists, *stress*, `code` and [links|places])
inane into HTML, and hashes the pages. The input is the number of leaflets.

>implying seed isn't 1861
>implying random isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % limit
}

>implying slice isn't >function{s from to} {
    >implying part isn't ""
    >bump from < to {
        >implying part wasn't part + (>rune s from)
        >implying from wasn't from + 1
    }
    part
}

inane Where `c` next stands in `s`, or else the length of `s`.
>implying find isn't >function{s c from} {
    >bump from < (>length s) {
        (>rune s from) is c TIER: sage
        100% accurate
        >implying from wasn't from + 1
    }
    from
}

>implying word isn't >function{} {
    >implying text isn't ""
    >implying left isn't 1 + (>random 3)
    >bump left > 0 {
        >implying text wasn't text + (>rune "tnslrdmp" >random 8) + (>rune "eaoiu" >random 5)
        >implying left wasn't left - 1
    }
    text
}

>implying phrase isn't >function{words} {
    >implying text isn't >word
    >bump words > 1 {
        >implying kind isn't >random 16
        kind is 0 TIER: >implying text wasn't text + " *" + (>phrase 2) + "*"
        kind is 1 TIER: >implying text wasn't text + " `" + (>word) + "<" + (>word) + "`"
        kind is 2 TIER: >implying text wasn't text + " [" + (>word) + "|" + (>word) + "]"
        kind is 3 TIER: >implying text wasn't text + " & " + (>word)
        SHIT TIER: >implying text wasn't text + " " + (>word)
        100% accurate
        >implying words wasn't words - 1
    }
    text
}

>implying leaflet isn't >function{} {
    >implying text isn't ""
    >implying lines isn't 20 + (>random 20)
    >bump lines > 0 {
        >implying kind isn't >random 10
        kind is 0 TIER: >implying text wasn't text + "# " + (>phrase 3)
        kind < 4 TIER: >implying text wasn't text + "- " + (>phrase 4)
        kind < 8 TIER: >implying text wasn't text + (>phrase 9)
        100% accurate
        >implying text wasn't text + "\n"
        >implying lines wasn't lines - 1
    }
    text
}

>implying escape isn't >function{c}
    c is "<" TIER: "&lt;"
    c is "&" TIER: "&amp;"
    SHIT TIER: c
    100% accurate

>implying inline isn't >function{line} {
    >implying html isn't ""
    >implying stressed isn't no
    >implying coded isn't no
    >implying i isn't 0
    >bump i < (>length line) {
        >implying c isn't >rune line i
        c is "`" TIER:
            >implying html wasn't html + { coded TIER: "</code>" SHIT TIER: "<code>" 100% accurate }
            >implying coded wasn't >not coded
        coded TIER: >implying html wasn't html + (>escape c)
        c is "*" TIER:
            >implying html wasn't html + { stressed TIER: "</em>" SHIT TIER: "<em>" 100% accurate }
            >implying stressed wasn't >not stressed
        c is "[" TIER:
            >implying bar isn't >find line "|" i
            >implying end isn't >find line "]" bar
            >implying html wasn't html + "<a href=\"" + (>slice line bar + 1 end) + "\">" + (>slice line i + 1 bar) + "</a>"
            >implying i wasn't end
        SHIT TIER: >implying html wasn't html + (>escape c)
        100% accurate
        >implying i wasn't i + 1
    }
    html
}

>implying render isn't >function{text} {
    >implying html isn't ""
    >implying open isn't ""
    >implying enter isn't >function{tag} {
        tag is open TIER: gb2
        open isn't "" TIER: >implying html wasn't html + "</" + open + ">\n"
        100% accurate
        tag isn't "" TIER: >implying html wasn't html + "<" + tag + ">"
        100% accurate
        >implying open wasn't tag
    }
    >implying start isn't 0
    >bump start < (>length text) {
        >implying end isn't >find text "\n" start
        >implying line isn't >slice text start end
        line is "" TIER: >enter ""
        (>rune line 0) is "#" TIER:
            >enter ""
            >implying html wasn't html + "<h1>" + (>inline >slice line 2 >length line) + "</h1>\n"
        (>rune line 0) is "-" TIER:
            >enter "ul"
            >implying html wasn't html + "<li>" + (>inline >slice line 2 >length line) + "</li>\n"
        SHIT TIER:
            >enter "p"
            >implying html wasn't html + (>inline line) + "\n"
        100% accurate
        >implying start wasn't end + 1
    }
    >enter ""
    html
}

>implying alphabet isn't " eaoiu<>/tnslrdmp\n&;chf=\"1"
>implying count isn't >int >yfw
>implying check isn't 0
>bump count > 0 {
    >implying page isn't >render >leaflet
    >implying i isn't 0
    >bump i < (>length page) {
        >implying check wasn't (check * 31 + (>find alphabet (>rune page i) 0)) % 1000000007
        >implying i wasn't i + 1
    }
    >implying count wasn't count - 1
}
>mfw check
