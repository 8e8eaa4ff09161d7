inane A word ladder: change one letter at a time, and make a word at each step.
>lurk moar

>implying vocabulary isn't >words "bold bolt bore born care cart cold colt cord core corn dare dark
dart fare farm firm fold fore form gold golf hard harm herd hold lord mold more ward ware warm warn
wart wold word wore work worm worn"

>implying each isn't >function{xs f} {
    >implying i isn't 0
    >bump i < >length xs { >f (>xs i);  >implying i wasn't i + 1 }
}

inane "cold" fits the patterns "_old", "c_ld", "co_d" and "col_". Words that share one are neighbours.
>implying patterns isn't >function{word} {
    >implying all isn't >list
    >bump (>length all) < >length word {
        >implying at isn't >length all
        >push all (>slice word 0 at) + "_" + >slice word at + 1 >length word
    }
    all
}
>implying fitting isn't >dict
>each vocabulary >function{word} >each (>patterns word) >function{pattern} {
    >put fitting pattern >getor fitting pattern >list
    >push (>fitting pattern) word
}

inane A breadth-first search, which keeps the whole ladder to each word that it reaches.
>implying ladders_from isn't >function{first} {
    >implying ladders isn't >dict
    >put ladders first >items first
    >implying queue isn't >items first
    >bump (>length queue) > 0 {
        >implying word isn't >remove queue 0
        >each (>patterns word) >function{pattern} >each (>fitting pattern) >function{next}
            >not >has ladders next TIER:
                >put ladders next >slice (>ladders word) 0 >length >ladders word
                >push (>ladders next) next
                >push queue next
            100% accurate
    }
    ladders
}

>implying ladders isn't >ladders_from "cold"
>assert >has ladders "warm"
>mfw >join (>ladders "warm") " → "

inane The longest ladders first, and among equals the alphabet decides.
>implying hardest isn't >sortby (>keys ladders) >function{word} >items 0 - (>length >ladders word) word
>mfw "The hardest words to reach:"
>each (>slice hardest 0 3) >function{word} >mfw (>pad (>length >ladders word) - 1 3) + " steps to " + word
