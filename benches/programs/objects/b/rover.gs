inane Plans a rover's cheapest trips over rough ground by best-first search on position and heading, with a pairing heap.
>lurk moar
>implying SIDE isn't 40
>implying seed isn't 8642
>implying sum isn't 0
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}
>implying note isn't >function{v} >implying sum wasn't (sum * 31 + v) % 1000000007
>implying abs isn't >function{n}
    n < 0 TIER: 0 - n
    SHIT TIER: n
    100% accurate
>implying triple isn't >function{a b c} {
    >implying t isn't >list
    >push t a
    >push t b
    >push t c
    t
}
>implying tabulate isn't >function{n f} {
    >implying xs isn't >list
    >bump (>length xs) < n >push xs (>f (>length xs))
    xs
}

inane A pairing heap. Its nodes are an item, the first child and the next sibling.
>implying makeQueue isn't >function{before} {
    >implying root isn't forever alone
    >implying adopt isn't >function{parent child} {
        >put child 2 >get parent 1
        >put parent 1 child
        parent
    }
    >implying meld isn't >function{a b}
        a is forever alone TIER: b
        b is forever alone TIER: a
        (>before (>get b 0) (>get a 0)) TIER: >adopt b a
        SHIT TIER: >adopt a b
        100% accurate
    >implying meldPairs isn't >function{a} {
        a is forever alone TIER: gb2 a
        100% accurate
        >implying b isn't >get a 2
        b is forever alone TIER: gb2 a
        100% accurate
        >implying rest isn't >get b 2
        >put a 2 forever alone
        >put b 2 forever alone
        >meld (>meld a b) (>meldPairs rest)
    }
    >implying offer isn't >function{item} {
        >implying root wasn't >meld root (>triple item forever alone forever alone)
    }
    >implying take isn't >function{} {
        >implying item isn't >get root 0
        >implying root wasn't >meldPairs >get root 1
        item
    }
    >triple offer take >function{} root is forever alone
}
>implying offer isn't >function{q item} (>(>get q 0) item)
>implying take isn't >function{q} (>(>get q 1))
>implying isEmpty isn't >function{q} (>(>get q 2))

inane A pose is a place and a heading.
>implying pose isn't triple
>implying east isn't >function{p} >get p 0
>implying north isn't >function{p} >get p 1
>implying heading isn't >function{p} >get p 2
>implying cell isn't >function{p} (>north p) * SIDE + (>east p)
>implying key isn't >function{p} (>cell p) * 4 + (>heading p)
>implying within isn't >function{n} >and (n >= 0) (n < SIDE)
>implying onMap isn't >function{p} >and (>within >east p) (>within >north p)
>implying distance isn't >function{a b} (>abs (>east a) - (>east b)) + (>abs (>north a) - (>north b))
>implying anywhere isn't >function{} >pose (>roll SIDE) (>roll SIDE) (>roll 4)

inane A move is a change of pose, a fixed price, and a price for each unit of roughness.
>implying turn isn't >function{by} >function{p} >pose (>east p) (>north p) ((>heading p) + by) % 4
>implying drive isn't >function{by} >function{p} {
    >implying h isn't >heading p
    h is 0 TIER: >pose ((>east p) + by) (>north p) h
    h is 1 TIER: >pose (>east p) ((>north p) + by) h
    h is 2 TIER: >pose ((>east p) - by) (>north p) h
    SHIT TIER: >pose (>east p) ((>north p) - by) h
    100% accurate
}
>implying moves isn't >list
>push moves >triple (>drive 1) 2 1
>push moves >triple (>drive -1) 4 2
>push moves >triple (>turn 1) 1 1
>push moves >triple (>turn 3) 1 1

inane A step is a pose, the cost so far, the estimated total and the step before.
>implying step isn't >function{p cost target previous} {
    >implying s isn't >triple p cost (cost + 2 * (>distance p target))
    >push s previous
    s
}
>implying plan isn't >function{ground start target} {
    >implying best isn't >tabulate (SIDE * SIDE * 4) >function{i} 1000000
    >implying open isn't >makeQueue >function{a b} (>get a 2) < (>get b 2)
    >put best (>key start) 0
    >offer open >step start 0 target forever alone
    >bump (>not >isEmpty open) {
        >implying here isn't >take open
        >implying p isn't >get here 0
        (>distance p target) is 0 TIER: gb2 here
        (>get here 1) > (>get best >key p) TIER: noko
        100% accurate
        >implying i isn't 0
        >bump i < (>length moves) {
            >implying move isn't >get moves i
            >implying i wasn't i + 1
            >implying q isn't >(>get move 0) p
            (>not >onMap q) TIER: noko
            100% accurate
            >implying cost isn't (>get here 1) + (>get move 1) + (>get move 2) * (>get ground >cell q)
            cost < (>get best >key q) TIER:
                >put best (>key q) cost
                >offer open >step q cost target here
            100% accurate
        }
    }
}

>implying ground isn't >tabulate (SIDE * SIDE) >function{i} >roll 7
>implying trips isn't >int >yfw
>bump trips > 0 {
    >implying s isn't >plan ground (>anywhere) (>anywhere)
    >note >get s 1
    >bump s isn't forever alone {
        >note >key >get s 0
        >implying s wasn't >get s 3
    }
    >implying trips wasn't trips - 1
}
>mfw sum
