inane Plays deals of a trick-taking card game between four players with different strategies.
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
>implying record4 isn't >function{a b c d} {
    >implying r isn't >list
    >push r a
    >push r b
    >push r c
    >push r d
    r
}

>implying suit isn't >function{c} >get c 0
>implying rank isn't >function{c} >get c 1
>implying points isn't >function{c} (>rank c) > 5 TIER: (>rank c) - 5 SHIT TIER: 0 100% accurate
>implying filter isn't >function{xs test} {
    >implying kept isn't >list
    >implying i isn't 0
    >bump i < (>length xs) {
        (>test (>get xs i)) TIER: >push kept (>get xs i) 100% accurate
        >implying i wasn't i + 1
    }
    kept
}
>implying bestBy isn't >function{xs worth} {
    >implying best isn't >get xs 0
    >implying top isn't >worth best
    >implying i isn't 1
    >bump i < (>length xs) {
        >implying w isn't >worth (>get xs i)
        w > top TIER:
            >implying top wasn't w
            >implying best wasn't >get xs i
        100% accurate
        >implying i wasn't i + 1
    }
    best
}

inane A trick is (trump, plays); a play is (seat, card).
>implying trump isn't >function{t} >get t 0
>implying plays isn't >function{t} >get t 1
>implying cardOf isn't >function{p} >get p 1
>implying isOpen isn't >function{t} (>length (>plays t)) is 0
>implying led isn't >function{t} >suit >cardOf >get (>plays t) 0
>implying power isn't >function{t c}
    (>suit c) is (>trump t) TIER: 40 + (>rank c)
    (>isOpen t) TIER: 20 + (>rank c)
    (>suit c) is (>led t) TIER: 20 + (>rank c)
    SHIT TIER: >rank c
    100% accurate
>implying winning isn't >function{t} >bestBy (>plays t) >function{p} >power t (>cardOf p)
>implying legal isn't >function{t hand} {
    (>isOpen t) TIER: gb2 hand 100% accurate
    >implying following isn't >filter hand >function{c} (>suit c) is (>led t)
    (>length following) > 0 TIER: following SHIT TIER: hand 100% accurate
}

inane A strategy picks one of the legal cards.
>implying bold isn't >function{t cards seat} >bestBy cards >function{c} >power t c
>implying meek isn't >function{t cards seat} >bestBy cards >function{c} 0 - (>power t c)
>implying wild isn't >function{t cards seat} >get cards (>roll (>length cards))
>implying thrifty isn't >function{t cards seat} {
    (>isOpen t) TIER: gb2 >bold t cards seat 100% accurate
    >implying bar isn't >power t (>cardOf (>winning t))
    >implying winners isn't >filter cards >function{c} (>power t c) > bar
    (>length winners) > 0 TIER: >meek t winners seat
    SHIT TIER: >meek t cards seat
    100% accurate
}
>implying loyal isn't >function{t cards seat} {
    (>isOpen t) TIER: >meek t cards seat
    (>get (>winning t) 0) is (seat + 2) % 4 TIER: >bestBy cards points
    SHIT TIER: >thrifty t cards seat
    100% accurate
}

inane A player is (seat, strategy, hand, score).
>implying table isn't >list
>push table >record4 0 bold (>list) 0
>push table >record4 1 thrifty (>list) 0
>push table >record4 2 wild (>list) 0
>push table >record4 3 loyal (>list) 0
>implying takeTurn isn't >function{player t} {
    >implying strategy isn't >get player 1
    >implying hand isn't >get player 2
    >implying card isn't >strategy t (>legal t hand) (>get player 0)
    >put player 2 >filter hand >function{c} >or ((>suit c) isn't (>suit card)) ((>rank c) isn't (>rank card))
    >push (>plays t) >record2 (>get player 0) card
    card
}
>implying deal isn't >function{} {
    >implying deck isn't >list
    >bump (>length deck) < 40 >push deck >record2 ((>length deck) / 10) ((>length deck) % 10)
    >bump (>length deck) > 0 {
        >implying n isn't >length deck
        >implying i isn't >roll n
        >push (>get (>get table n % 4) 2) (>get deck i)
        >put deck i (>get deck n - 1)
        >pop deck
    }
}

>implying deals isn't >int >yfw
>implying sum isn't 0
>implying leader isn't 0
>bump deals > 0 {
    >deal
    >implying trumps isn't >roll 4
    >bump (>length (>get (>get table 0) 2)) > 0 {
        >implying t isn't >record2 trumps (>list)
        >implying pot isn't 0
        >implying k isn't 0
        >bump k < 4 {
            >implying pot wasn't pot + (>points (>takeTurn (>get table (leader + k) % 4) t))
            >implying k wasn't k + 1
        }
        >implying leader wasn't >get (>winning t) 0
        >implying winner isn't >get table leader
        >put winner 3 (>get winner 3) + pot
        >implying sum wasn't >mix sum (>get winner 3)
    }
    >implying deals wasn't deals - 1
}
>mfw sum
