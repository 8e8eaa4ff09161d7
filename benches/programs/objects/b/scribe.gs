inane Edits a text held in a persistent rope, with typing, cutting, moving and undo, and counts its words.
>lurk moar
>implying seed isn't 1357
>implying sum isn't 0
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}
>implying note isn't >function{v} >implying sum wasn't (sum * 31 + v) % 1000000007
>implying max isn't >function{a b}
    a > b TIER: a
    SHIT TIER: b
    100% accurate

inane A rope has a size and a depth. A leaf, of depth 0, has a text; a fork has two ropes.
>implying SIZE isn't 0
>implying DEPTH isn't 1
>implying TEXT isn't 2
>implying LEFT isn't 2
>implying RIGHT isn't 3
>implying leaf isn't >function{text} {
    >implying r isn't >list
    >push r >length text
    >push r 0
    >push r text
    r
}
>implying fork isn't >function{a b} {
    >implying r isn't >list
    >push r (>a SIZE) + (>b SIZE)
    >push r 1 + (>max (>a DEPTH) (>b DEPTH))
    >push r a
    >push r b
    r
}
>implying isLeaf isn't >function{r} (>r DEPTH) is 0
>implying join isn't >function{a b}
    (>a SIZE) is 0 TIER: b
    (>b SIZE) is 0 TIER: a
    (>and ((>a DEPTH) + (>b DEPTH) is 0) ((>a SIZE) + (>b SIZE) <= 24)) TIER: >leaf (>a TEXT) + (>b TEXT)
    SHIT TIER: >fork a b
    100% accurate
>implying part isn't >function{r from to} {
    (>and (from is 0) (to is (>r SIZE))) TIER: gb2 r
    (>isLeaf r) TIER: gb2 >leaf >slice (>r TEXT) from to
    100% accurate
    >implying a isn't >r LEFT
    >implying b isn't >r RIGHT
    >implying mid isn't >a SIZE
    to <= mid TIER: >part a from to
    from >= mid TIER: >part b (from - mid) (to - mid)
    SHIT TIER: >join (>part a from mid) (>part b 0 (to - mid))
    100% accurate
}
>implying eachLeaf isn't >function{r act}
    (>isLeaf r) TIER: (>act r)
    SHIT TIER:
        >eachLeaf (>r LEFT) act
        >eachLeaf (>r RIGHT) act
    100% accurate
>implying assemble isn't >function{leaves from to} {
    to - from is 1 TIER: gb2 >get leaves from
    100% accurate
    >implying mid isn't (from + to) / 2
    >join (>assemble leaves from mid) (>assemble leaves mid to)
}
>implying balance isn't >function{r} {
    (>r DEPTH) <= 20 TIER: gb2 r
    100% accurate
    >implying leaves isn't >list
    >eachLeaf r >function{l} >push leaves l
    >assemble leaves 0 (>length leaves)
}
>implying insert isn't >function{r at piece} >join (>join (>part r 0 at) piece) (>part r at (>r SIZE))
>implying remove isn't >function{r from to} >join (>part r 0 from) (>part r to (>r SIZE))
>implying countWords isn't >function{r} {
    >implying count isn't 0
    >implying previous isn't " "
    >eachLeaf r >function{l} {
        >implying text isn't >l TEXT
        >implying i isn't 0
        >bump i < (>length text) {
            >implying c isn't >rune text i
            (>and (previous is " ") (c isn't " ")) TIER: >implying count wasn't count + 1
            100% accurate
            >implying previous wasn't c
            >implying i wasn't i + 1
        }
    }
    count
}

inane A command takes a rope to a new rope.
>implying typing isn't >function{at word} >function{r} >insert r at (>leaf word + " ")
>implying cutting isn't >function{at n} >function{r} >remove r at (at + n)
>implying moving isn't >function{at n to} >function{r} >insert (>remove r at (at + n)) to (>part r at (at + n))
>implying words isn't >split "the heron waded slowly through silver reeds at dusk humming" " "
>implying choose isn't >function{size} {
    >implying kind isn't >roll 10
    (>or (kind < 6) (size < 100)) TIER: >typing (>roll size + 1) (>get words >roll 10)
    kind < 8 TIER: >cutting (>roll size - 10) (1 + >roll 10)
    SHIT TIER: >moving (>roll size - 60) (1 + >roll 60) (>roll size - 60)
    100% accurate
}

>implying session isn't >function{edits} {
    >implying text isn't >leaf ""
    >implying history isn't >list
    >implying i isn't 1
    >bump i <= edits {
        (>and ((>roll 12) is 0) ((>length history) > 0)) TIER: >implying text wasn't >pop history
        SHIT TIER:
            >implying command isn't >choose (>text SIZE)
            >push history text
            >implying text wasn't >balance (>command text)
        100% accurate
        i % 100 is 0 TIER: >note (>countWords text) + (>text DEPTH)
        100% accurate
        >implying i wasn't i + 1
    }
    >note (>text SIZE)
}

>implying rounds isn't >int >yfw
>bump rounds > 0 {
    >session 1000
    >implying rounds wasn't rounds - 1
}
>mfw sum
