inane Infers polymorphic types for random expressions by unification, counting the type errors.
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

inane A type is (tag, left, right, level). A variable keeps its link in left and its id in right.
>implying VAR isn't 0  >implying INT isn't 1  >implying BOOL isn't 2
>implying FUN isn't 3  >implying PAIR isn't 4
>implying GENERIC isn't 1000
>implying nil isn't forever alone
>implying tag isn't >function{t} >get t 0
>implying left isn't >function{t} >get t 1
>implying right isn't >function{t} >get t 2
>implying levelOf isn't >function{t} >get t 3
>implying intType isn't >record4 INT nil nil 0
>implying boolType isn't >record4 BOOL nil nil 0
>implying nextId isn't 0
>implying errors isn't 0
>implying fresh isn't >function{level} {
    >implying nextId wasn't nextId + 1
    >record4 VAR nil nextId level
}
>implying compound isn't >function{kind a b} >record4 kind a b 0
>implying resolve isn't >function{t} {
    >bump (>tag t) is VAR {
        (>left t) is nil TIER: sage 100% accurate
        >implying t wasn't >left t
    }
    t
}
>implying anyVar isn't >function{type test} {
    >implying t isn't >resolve type
    (>tag t) is VAR TIER: >test t
    (>tag t) < FUN TIER: false
    (>anyVar (>left t) test) TIER: true
    SHIT TIER: >anyVar (>right t) test
    100% accurate
}
>implying bind isn't >function{v t} {
    >implying occurs isn't >anyVar t >function{w} {
        (>levelOf w) > (>levelOf v) TIER: >put w 3 (>levelOf v) 100% accurate
        (>right w) is (>right v)
    }
    occurs TIER: >implying errors wasn't errors + 1
    SHIT TIER: >put v 1 t
    100% accurate
}
>implying unify isn't >function{x y} {
    >implying a isn't >resolve x
    >implying b isn't >resolve y
    (>tag a) is VAR TIER: {
        (>tag b) isn't VAR TIER: >bind a b
        (>right a) isn't (>right b) TIER: >bind a b
        100% accurate
    }
    (>tag b) is VAR TIER: >bind b a
    (>tag a) isn't (>tag b) TIER: >implying errors wasn't errors + 1
    (>tag a) >= FUN TIER:
        >unify (>left a) (>left b)
        >unify (>right a) (>right b)
    100% accurate
}
>implying generalise isn't >function{t level} >anyVar t >function{v} {
    (>levelOf v) > level TIER: >put v 3 GENERIC 100% accurate
    false
}
>implying instantiate isn't >function{type level seen} {
    >implying t isn't >resolve type
    (>tag t) >= FUN TIER:
        gb2 >compound (>tag t) (>instantiate (>left t) level seen) (>instantiate (>right t) level seen)
    (>levelOf t) isn't GENERIC TIER: gb2 t
    100% accurate
    >implying i isn't 0
    >bump i < (>length seen) {
        >implying entry isn't >get seen i
        (>get entry 0) is (>right t) TIER: gb2 >get entry 1 100% accurate
        >implying i wasn't i + 1
    }
    >implying v isn't >fresh level
    >push seen >record2 (>right t) v
    v
}

inane An expression is (tag, a, b, c); a name counts binders outwards.
>implying NUMBER isn't 0  >implying FLAG isn't 1  >implying NAME isn't 2  >implying LAMBDA isn't 3
>implying APPLY isn't 4  >implying LET isn't 5  >implying TUPLE isn't 6  >implying CHOICE isn't 7
>implying invent isn't >function{depth bound} {
    depth is 0 TIER: {
        >implying pick isn't >roll bound + 2
        pick < 2 TIER: gb2 >record4 pick nil nil nil 100% accurate
        gb2 >record4 NAME (pick - 2) nil nil
    }
    100% accurate
    >implying kind isn't 3 + (>roll 5)
    >implying d isn't depth - 1
    kind is LAMBDA TIER: >record4 kind (>invent d bound + 1) nil nil
    kind is LET TIER: >record4 kind (>invent d bound) (>invent d bound + 1) nil
    kind is CHOICE TIER: >record4 kind (>invent 0 bound) (>invent d bound) (>invent d bound)
    SHIT TIER: >record4 kind (>invent d bound) (>invent d bound) nil
    100% accurate
}
>implying lookup isn't >function{env n}
    n is 0 TIER: >get env 0
    SHIT TIER: >lookup (>get env 1) n - 1
    100% accurate
>implying infer isn't >function{e env level} {
    >implying kind isn't >tag e
    kind is NUMBER TIER: intType
    kind is FLAG TIER: boolType
    kind is NAME TIER: >instantiate (>lookup env (>left e)) level (>list)
    kind is LAMBDA TIER:
        >implying param isn't >fresh level
        >compound FUN param (>infer (>left e) (>record2 param env) level)
    kind is APPLY TIER:
        >implying callee isn't >infer (>left e) env level
        >implying operand isn't >infer (>right e) env level
        >implying result isn't >fresh level
        >unify callee (>compound FUN operand result)
        result
    kind is LET TIER:
        >implying value isn't >infer (>left e) env level + 1
        >generalise value level
        >infer (>right e) (>record2 value env) level
    kind is TUPLE TIER: >compound PAIR (>infer (>left e) env level) (>infer (>right e) env level)
    SHIT TIER:
        >unify (>infer (>left e) env level) boolType
        >implying branch isn't >infer (>right e) env level
        >unify branch (>infer (>get e 3) env level)
        branch
    100% accurate
}
>implying digest isn't >function{h type} {
    >implying t isn't >resolve type
    (>tag t) is VAR TIER: >mix h (>right t)
    (>tag t) < FUN TIER: >mix h (>tag t)
    SHIT TIER: >digest (>digest (>mix h (>tag t)) (>left t)) (>right t)
    100% accurate
}

>implying rounds isn't >int >yfw
>implying sum isn't 0
>bump rounds > 0 {
    >implying nextId wasn't 0
    >implying errors wasn't 0
    >implying sum wasn't >digest sum (>infer (>invent 6 0) nil 0)
    >implying sum wasn't >mix sum errors
    >implying rounds wasn't rounds - 1
}
>mfw sum
