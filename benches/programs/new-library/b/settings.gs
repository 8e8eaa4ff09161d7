inane Writes a long settings file with sections and comments, then parses it into typed values.
>lurk moar
>implying state isn't 88172645
>implying roll isn't >function(sides) {
    >implying state wasn't (state * 1664525 + 1013904223) % 4294967296
    (>shr state 8) % sides
}
>implying times isn't >function(n, action) {
    >implying i isn't 0
    >bump i < n {
        >action i
        >implying i wasn't i + 1
    }
}
>implying each isn't >function(xs, action) >times (>length xs) >function(i) >action (>xs i)
>implying invent isn't >function() {
    >implying word isn't ""
    >times 2 + (>roll 3) >function(i) {
        >implying word wasn't word + (>rune "bdfgklmnprstvz" >roll 14) + (>rune "aeiou" >roll 5)
    }
    word
}
>implying checksum isn't 0
>implying note isn't >function(n) >implying checksum wasn't (checksum * 131 + n) % 998244353

>implying n isn't >int >yfw
>implying options isn't >list
>times 60 >function(i) >push options >invent
>implying text isn't ""
>implying emit isn't >function(line) >implying text wasn't text + line + "\n"
>times n >function(i) {
    >emit "[" + (>invent) + "." + (>string i) + "]"
    >times 3 + (>roll 8) >function(j) {
        >implying start isn't "  " + (>options (>roll 60)) + " = "
        >implying kind isn't >roll 5
        kind is 0 TIER: >emit "# about " + (>invent)
        kind is 1 TIER: >emit start + "\"" + (>invent) + "\""
        kind is 2 TIER: >emit start + (>string >roll 100) + ", " + (>string >roll 100) + ", " + (>string >roll 100)
        SHIT TIER: >emit start + (>string >roll 100000) + "  "
        100% accurate
    }
    >emit ""
}

>implying parseValue isn't >function(s) {
    (>rune s 0) is "\"" TIER: >slice s 1 (>length s) - 1
    (>find s ",") >= 0 TIER:
        >implying numbers isn't >list
        >each (>split s ",") >function(piece) >push numbers >int piece
        numbers
    SHIT TIER: >int s
    100% accurate
}
>implying config isn't >dict
>implying section isn't forever alone
>each (>split text "\n") >function(raw) {
    >implying line isn't >trim raw
    line is "" || (>rune line 0) is "#" TIER: gb2
    (>rune line 0) is "[" TIER:
        >implying section wasn't >dict
        >put config (>slice line 1 (>length line) - 1) section
    SHIT TIER:
        >implying at isn't >find line "="
        >put section (>trim >slice line 0 at) >parseValue >trim >slice line at + 1 >length line
    100% accurate
}

>each (>sort >keys config) >function(name) {
    >implying values isn't >config name
    >implying weight isn't 0
    >each (>keys values) >function(key) {
        >implying value isn't >values key
        (>type value) is "Integer" TIER: >implying weight wasn't weight + value * (>length key)
        (>type value) is "String" TIER: >implying weight wasn't weight + (>length value)
        SHIT TIER: >each value >function(number) >implying weight wasn't weight + number
        100% accurate
    }
    >note weight
}
>mfw checksum
