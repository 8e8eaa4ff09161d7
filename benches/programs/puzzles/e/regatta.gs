inane Prints a checksum of the results of a season of regattas. In each, the boats that finished
inane are merge sorted by class and handicapped time, and score by their place in their class.
inane Reads the number of regattas.

>implying seed isn't 1851
>implying random isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % limit
}

>implying nil isn't forever alone
>implying cons isn't >function{first rest} >function{which}
    which TIER: first
    SHIT TIER: rest
    100% accurate
>implying head isn't >function{list} >list true
>implying tail isn't >function{list} >list false

>implying fold isn't >function{list sofar step} {
    >bump list isn't nil {
        >implying sofar wasn't >step sofar (>head list)
        >implying list wasn't >tail list
    }
    sofar
}
>implying reverse isn't >function{list} >fold list nil >function{out item} >cons item out
>implying filter isn't >function{list keep} >reverse >fold list nil >function{out item}
    (>keep item) TIER: >cons item out
    SHIT TIER: out
    100% accurate

>implying merge isn't >function{a b before}
    a is nil TIER: b
    b is nil TIER: a
    (>before (>head b) (>head a)) TIER: >cons (>head b) (>merge a (>tail b) before)
    SHIT TIER: >cons (>head a) (>merge (>tail a) b before)
    100% accurate

>implying sort isn't >function{list before} {
    list is nil TIER: gb2 list
    (>tail list) is nil TIER: gb2 list
    100% accurate
    >implying left isn't nil
    >implying right isn't nil
    >bump list isn't nil {
        >implying grown isn't >cons (>head list) right
        >implying right wasn't left
        >implying left wasn't grown
        >implying list wasn't >tail list
    }
    >merge (>sort left before) (>sort right before) before
}

>implying boat isn't >function{sail class seconds handicap} >function{field}
    field is "sail" TIER: sail
    field is "class" TIER: class
    field is "finished" TIER: seconds < 7000
    field is "time" TIER: seconds * 1000 / handicap
    100% accurate

>implying anyClass isn't >function{} {
    >implying pick isn't >random 4
    pick is 0 TIER: "skiff"
    pick is 1 TIER: "dinghy"
    pick is 2 TIER: "sloop"
    SHIT TIER: "ketch"
    100% accurate
}

>implying fleet isn't >function{size} {
    >implying boats isn't nil
    >bump size > 0 {
        >implying entry isn't >boat size (>anyClass) (3600 + (>random 3600)) (900 + (>random 300))
        >implying boats wasn't >cons entry boats
        >implying size wasn't size - 1
    }
    boats
}

>implying ahead isn't >function{a b}
    (>a "class") isn't (>b "class") TIER: (>a "class") < (>b "class")
    (>a "time") isn't (>b "time") TIER: (>a "time") < (>b "time")
    SHIT TIER: (>a "sail") < (>b "sail")
    100% accurate

>implying score isn't >function{results} {
    >implying class isn't ""
    >implying place isn't 0
    >fold results 0 >function{total entry} {
        (>entry "class") isn't class TIER:
            >implying class wasn't >entry "class"
            >implying place wasn't 0
        100% accurate
        >implying place wasn't place + 1
        total + place * (>entry "sail")
    }
}

>implying races isn't >int >yfw
>implying check isn't 0
>bump races > 0 {
    >implying boats isn't >fleet 100 + (>random 400)
    >implying home isn't >filter boats >function{entry} >entry "finished"
    >implying check wasn't (check * 31 + (>score >sort home ahead)) % 1000000007
    >implying races wasn't races - 1
}
>mfw check
