inane Infers the types of random functional expressions by unification, with polymorphic definitions, and counts the clashes.
>lurk moar
>implying seed isn't 31337
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}
>implying none isn't forever alone
>implying record isn't >function{tag a b} {
    >implying r isn't >list
    >push r tag
    >push r a
    >push r b
    r
}
>implying tag isn't >function{r} >get r 0
>implying left isn't >function{r} >get r 1
>implying right isn't >function{r} >get r 2

inane Types. An unknown has a number, a level and perhaps a link to another type.
>implying WHOLE isn't 0
>implying UNKNOWN isn't 1
>implying ARROW isn't 2
>implying COUPLE isn't 3
>implying GENERIC isn't 1000
>implying whole isn't >record WHOLE none none
>implying unknowns isn't 0
>implying clashes isn't 0
>implying fresh isn't >function{level} {
    >implying unknowns wasn't unknowns + 1
    >implying t isn't >record UNKNOWN unknowns level
    >push t none
    t
}
>implying number isn't left
>implying levelOf isn't right
>implying resolve isn't >function{t} {
    (>tag t) isn't UNKNOWN TIER: t
    (>get t 3) is none TIER: t
    SHIT TIER:
        >implying end isn't >resolve >get t 3
        >put t 3 end
        end
    100% accurate
}
>implying eachUnknown isn't >function{type act} {
    >implying t isn't >resolve type
    (>tag t) is UNKNOWN TIER: (>act t)
    (>tag t) isn't WHOLE TIER:
        >eachUnknown (>left t) act
        >eachUnknown (>right t) act
    100% accurate
}
>implying bind isn't >function{v t} {
    >implying circular isn't false
    >eachUnknown t >function{u} {
        (>number u) is (>number v) TIER: >implying circular wasn't true
        (>levelOf u) > (>levelOf v) TIER: >put u 2 >levelOf v
        100% accurate
    }
    circular TIER: >implying clashes wasn't clashes + 1
    SHIT TIER: >put v 3 t
    100% accurate
}
>implying same isn't >function{a b}
    (>tag b) is UNKNOWN TIER: (>number a) is (>number b)
    SHIT TIER: false
    100% accurate
>implying unify isn't >function{one other} {
    >implying a isn't >resolve one
    >implying b isn't >resolve other
    (>tag a) is UNKNOWN TIER: {
        (>not >same a b) TIER: >bind a b
        100% accurate
    }
    (>tag b) is UNKNOWN TIER: >bind b a
    (>tag a) isn't (>tag b) TIER: >implying clashes wasn't clashes + 1
    (>tag a) isn't WHOLE TIER:
        >unify (>left a) (>left b)
        >unify (>right a) (>right b)
    100% accurate
}
>implying generalise isn't >function{t level} >eachUnknown t >function{u} {
    (>levelOf u) > level TIER: >put u 2 GENERIC
    100% accurate
}

inane Environments and substitutions are chains of a key, a value and the rest.
>implying find isn't >function{chain key}
    chain is none TIER: none
    (>get chain 0) is key TIER: >get chain 1
    SHIT TIER: >find (>get chain 2) key
    100% accurate
>implying instantiate isn't >function{scheme level} {
    >implying seen isn't none
    >implying copy isn't >function{type} {
        >implying t isn't >resolve type
        (>tag t) is WHOLE TIER: gb2 t
        (>tag t) isn't UNKNOWN TIER: gb2 >record (>tag t) (>copy >left t) (>copy >right t)
        (>levelOf t) isn't GENERIC TIER: gb2 t
        100% accurate
        >implying twin isn't >find seen >number t
        twin is none TIER:
            >implying twin wasn't >fresh level
            >implying seen wasn't >record (>number t) twin seen
        100% accurate
        twin
    }
    >copy scheme
}

inane Expressions. A name is the number of names that were in scope where it was bound.
>implying invent isn't >function{depth names} {
    depth is 0 TIER: {
        (>or ((>roll 5) is 0) (names is 0)) TIER: gb2 >record "literal" none none
        100% accurate
        gb2 >record "name" (>roll names) none
    }
    100% accurate
    >implying kind isn't >roll 10
    >implying d isn't depth - 1
    kind < 3 TIER: >record "function" names (>invent d names + 1)
    kind < 5 TIER: >record "call" (>invent d names) (>invent d names)
    kind < 7 TIER: >record "define" (>invent d names) (>invent d names + 1)
    kind < 9 TIER: >record "couple" (>invent d names) (>invent d names)
    SHIT TIER: >record "either" (>invent d names) (>invent d names)
    100% accurate
}
>implying extend isn't >function{env t}
    env is none TIER: >record 0 t env
    SHIT TIER: >record ((>get env 0) + 1) t env
    100% accurate
>implying infer isn't >function{e env level} {
    >implying kind isn't >tag e
    kind is "literal" TIER: whole
    kind is "name" TIER: >instantiate (>find env >left e) level
    kind is "function" TIER:
        >implying parameter isn't >fresh level
        >record ARROW parameter (>infer (>right e) (>extend env parameter) level)
    kind is "call" TIER:
        >implying f isn't >infer (>left e) env level
        >implying x isn't >infer (>right e) env level
        >implying result isn't >fresh level
        >unify f >record ARROW x result
        result
    kind is "define" TIER:
        >implying t isn't >infer (>left e) env level + 1
        >generalise t level
        >infer (>right e) (>extend env t) level
    kind is "couple" TIER: >record COUPLE (>infer (>left e) env level) (>infer (>right e) env level)
    SHIT TIER:
        >implying t isn't >infer (>left e) env level
        >unify t (>infer (>right e) env level)
        t
    100% accurate
}
>implying shape isn't >function{type} {
    >implying t isn't >resolve type
    (>tag t) is WHOLE TIER: 1
    (>tag t) is UNKNOWN TIER: 2 + >number t
    SHIT TIER: ((>tag t) + 7 * (>shape >left t) + 13 * (>shape >right t)) % 1000003
    100% accurate
}

>implying rounds isn't >int >yfw
>implying sum isn't 0
>bump rounds > 0 {
    >implying unknowns wasn't 0
    >implying clashes wasn't 0
    >implying t isn't >infer (>invent 7 0) none 0
    >implying sum wasn't (sum * 31 + (>shape t) + clashes) % 1000000007
    >implying rounds wasn't rounds - 1
}
>mfw sum
