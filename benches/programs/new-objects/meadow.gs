inane Simulates hares and stoats that graze, hunt, breed and starve on a meadow.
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

>implying SIDE isn't 40
>implying nobody isn't forever alone
>implying today isn't 0
>implying newborn isn't >list

inane A patch is (day last grazed, occupant).
>implying patches isn't >list
>bump (>length patches) < SIDE * SIDE >push patches >record2 0 nobody
>implying patchAt isn't >function{spot} >get patches (>get spot 1) * SIDE + (>get spot 0)
>implying occupant isn't >function{spot} >get (>patchAt spot) 1
>implying occupy isn't >function{spot who} >put (>patchAt spot) 1 who
>implying grass isn't >function{spot} {
    >implying grown isn't (today - (>get (>patchAt spot) 0)) / 3
    grown > 5 TIER: 5 SHIT TIER: grown 100% accurate
}
>implying ways isn't >list
>push ways >record2 1 0
>push ways >record2 0 1
>push ways >record2 (SIDE - 1) 0
>push ways >record2 0 (SIDE - 1)
>implying shifted isn't >function{spot way}
    >record2 (((>get spot 0) + (>get way 0)) % SIDE) (((>get spot 1) + (>get way 1)) % SIDE)
>implying bestNear isn't >function{spot appeal} {
    >implying best isn't nobody
    >implying top isn't 0
    >implying turn isn't >roll 4
    >implying k isn't 0
    >bump k < 4 {
        >implying there isn't >shifted spot (>get ways (turn + k) % 4)
        >implying worth isn't >appeal there
        worth > top TIER:
            >implying top wasn't worth
            >implying best wasn't there
        100% accurate
        >implying k wasn't k + 1
    }
    best
}

inane An animal is a closure that answers messages; its species says how it feeds.
>implying animal isn't >function{kind appeal feed breedsAt home} {
    >implying spot isn't home
    >implying energy isn't breedsAt / 2
    >implying age isn't 0
    >implying alive isn't true
    >implying die isn't >function{} {
        >implying alive wasn't false
        >occupy spot nobody
    }
    >implying live isn't >function{self} {
        >implying age wasn't age + 1
        >implying energy wasn't energy - 1
        >implying target isn't >bestNear spot appeal
        target isn't nobody TIER:
            >implying energy wasn't energy + (>feed target)
            >implying old isn't spot
            >occupy old nobody
            >implying spot wasn't target
            >occupy spot self
            furthermore,
            energy >= breedsAt TIER:
                >implying energy wasn't energy / 2
                >animal kind appeal feed breedsAt old
            100% accurate
        100% accurate
        (>or (energy <= 0) (age > 60)) TIER: >die 100% accurate
    }
    >implying me isn't >function{message}
        message is "kind" TIER: kind
        message is "alive" TIER: alive
        message is "energy" TIER: energy
        message is "live" TIER: >live this
        message is "die" TIER: >die
        100% accurate
    >occupy home me
    >push newborn me
}
>implying hareAppeal isn't >function{spot}
    (>occupant spot) is nobody TIER: 1 + (>grass spot)
    SHIT TIER: 0
    100% accurate
>implying graze isn't >function{spot} {
    >implying meal isn't >grass spot
    >put (>patchAt spot) 0 today
    meal
}
>implying stoatAppeal isn't >function{spot} {
    >implying other isn't >occupant spot
    other is nobody TIER: 1
    (>other "kind") is "hare" TIER: 1 + (>other "energy")
    SHIT TIER: 0
    100% accurate
}
>implying hunt isn't >function{spot} {
    >implying prey isn't >occupant spot
    prey is nobody TIER: gb2 0 100% accurate
    >prey "die"
    4
}
>implying hare isn't >function{spot} >animal "hare" hareAppeal graze 12 spot
>implying stoat isn't >function{spot} >animal "stoat" stoatAppeal hunt 30 spot
>implying arrive isn't >function{species} {
    >implying spot isn't >record2 (>roll SIDE) (>roll SIDE)
    (>occupant spot) is nobody TIER: >species spot 100% accurate
}
>implying eachLiving isn't >function{animals visit} {
    >implying i isn't 0
    >bump i < (>length animals) {
        >implying a isn't >get animals i
        (>a "alive") TIER: >visit a 100% accurate
        >implying i wasn't i + 1
    }
}

>implying days isn't >int >yfw
>implying sum isn't 0
>implying herd isn't >list
>bump today < days {
    >implying today wasn't today + 1
    >arrive hare
    today % 5 is 0 TIER: >arrive stoat 100% accurate
    >eachLiving herd >function{a} (>a "live")
    >implying survivors isn't >list
    >implying keep isn't >function{a} {
        >push survivors a
        >implying sum wasn't >mix sum (>a "energy")
    }
    >eachLiving herd keep
    >eachLiving newborn keep
    >implying herd wasn't survivors
    >implying newborn wasn't >list
}
>mfw sum
