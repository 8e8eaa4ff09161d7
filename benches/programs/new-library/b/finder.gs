inane Builds an inverted index of short articles, and ranks the best five for each three-word query.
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
>times 8000 >function(i) >push lexicon >invent
>implying phrase isn't >function(count) {
    >implying chosen isn't >list
    >times count >function(i) >push chosen (>lexicon (>roll 1 + (>roll 8000)))
    >join chosen " "
}

>implying index isn't >dict
>times n >function(article) {
    >implying tally isn't >dict
    >each (>words >phrase 20 + (>roll 40)) >function(word) >put tally word 1 + (>getor tally word 0)
    >each (>keys tally) >function(word) {
        >not >has index word TIER: >put index word >list
        100% accurate
        >push (>index word) (>items article (>tally word))
    }
}

>implying search isn't >function(query) {
    >implying scores isn't >dict
    >each (>words query) >function(word) {
        >not >has index word TIER: gb2
        100% accurate
        >implying postings isn't >index word
        >implying rarity isn't >round 1000 * (>log (>float n) / (>length postings))
        >each postings >function(posting) {
            >implying article isn't >posting 0
            >put scores article (>getor scores article 0) + rarity * (>posting 1)
        }
    }
    >implying ranked isn't >sortby (>keys scores) >function(article) (>items 0 - (>scores article) article)
    >slice ranked 0 >min 5 >length ranked
}
>times 1000 >function(i) >each (>search >phrase 3) note
>mfw checksum
