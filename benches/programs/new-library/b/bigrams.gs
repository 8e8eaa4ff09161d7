inane Strips the punctuation from lines of chatter, and counts which words follow each word.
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
>implying lexicon isn't >list
>times 1500 >function(i) >push lexicon >invent
>implying endings isn't >items "." "!" "?"
>implying chatter isn't >list
>times n >function(i) {
    >implying line isn't >lexicon (>roll 100)
    >times 3 + (>roll 10) >function(j) {
        (>roll 6) is 0 TIER: >implying line wasn't line + ","
        100% accurate
        >implying line wasn't line + " " + (>lexicon (>roll 1 + (>roll 1500)))
    }
    >push chatter line + (>endings (>roll 3))
}

>implying marks isn't >items "," "." "!" "?"
>implying follows isn't >dict
>each chatter >function(line) {
    >each marks >function(mark) >implying line wasn't >replace line mark ""
    >implying previous isn't "^"
    >each (>split line " ") >function(word) {
        >not >has follows previous TIER: >put follows previous >dict
        100% accurate
        >implying tally isn't >follows previous
        >put tally word 1 + (>getor tally word 0)
        >implying previous wasn't word
    }
}

>each (>sort >keys follows) >function(word) {
    >implying tally isn't >follows word
    >implying squares isn't 0
    >each (>keys tally) >function(next) >implying squares wasn't squares + (>pow (>tally next) 2)
    >note >length tally
    >note squares
}
>mfw checksum
