inane Lexes, parses and runs programs in Pebble, a tiny functional language whose syntax trees are closures.
>lurk moar
>implying triple isn't >function{a b c} {
    >implying t isn't >list
    >push t a
    >push t b
    >push t c
    t
}

inane Tokens are a kind, a text and a number.
>implying NUMBER isn't 0
>implying NAME isn't 1
>implying MARK isn't 2
>implying keywords isn't >split "let in fn if then else" " "
>implying isDigit isn't >function{c} >and (c >= "0") (c <= "9")
>implying isLetter isn't >function{c} >and (c >= "a") (c <= "z")
>implying kindOfWord isn't >function{word} {
    >implying i isn't 0
    >bump i < (>length keywords) {
        word is (>get keywords i) TIER: gb2 MARK
        100% accurate
        >implying i wasn't i + 1
    }
    NAME
}
>implying lex isn't >function{text} {
    >implying tokens isn't >list
    >implying at isn't 0
    >implying span isn't >function{test} {
        >implying start isn't at
        >bump at < (>length text) {
            (>test (>rune text at)) TIER: >implying at wasn't at + 1
            SHIT TIER: sage
            100% accurate
        }
        >slice text start at
    }
    >bump at < (>length text) {
        >implying c isn't >rune text at
        c <= " " TIER: >implying at wasn't at + 1
        (>isDigit c) TIER: >push tokens >triple NUMBER "" (>int >span isDigit)
        (>isLetter c) TIER:
            >implying word isn't >span isLetter
            >push tokens >triple (>kindOfWord word) word 0
        SHIT TIER:
            >push tokens >triple MARK c 0
            >implying at wasn't at + 1
        100% accurate
    }
    >push tokens >triple MARK "." 0
    tokens
}

inane An environment is a name, its value and the outer environment. A node is a function of one.
>implying constant isn't >function{n} >function{env} n
>implying variable isn't >function{name} >function{env} {
    >bump (>get env 0) isn't name >implying env wasn't >get env 2
    >get env 1
}
>implying lambda isn't >function{name body} >function{env} >function{x} {
    >body (>triple name x env)
}
>implying apply isn't >function{f x} >function{env} {
    >(>f env) (>x env)
}
>implying binding isn't >function{name value body} >function{env} {
    >implying inner isn't >triple name 0 env
    >put inner 1 (>value inner)
    >body inner
}
>implying choice isn't >function{test then else} >function{env} {
    (>test env) isn't 0 TIER: (>then env)
    SHIT TIER: (>else env)
    100% accurate
}
>implying flag isn't >function{b}
    b TIER: 1
    SHIT TIER: 0
    100% accurate
>implying binary isn't >function{op a b}
    op is "+" TIER: >function{env} (>a env) + (>b env)
    op is "-" TIER: >function{env} (>a env) - (>b env)
    op is "*" TIER: >function{env} (>a env) * (>b env)
    op is "%" TIER: >function{env} (>a env) % (>b env)
    SHIT TIER: >function{env} >flag (>a env) < (>b env)
    100% accurate
>implying strength isn't >function{op}
    op is "<" TIER: 1
    (>or (op is "+") (op is "-")) TIER: 2
    (>or (op is "*") (op is "%")) TIER: 3
    SHIT TIER: 0
    100% accurate

>implying parse isn't >function{tokens} {
    >implying at isn't 0
    >implying kind isn't >function{} >get (>get tokens at) 0
    >implying text isn't >function{} >get (>get tokens at) 1
    >implying next isn't >function{} {
        >implying at wasn't at + 1
        >get tokens at - 1
    }
    >implying after isn't >function{} {
        >next
        (>expression)
    }
    >implying atom isn't >function{}
        (>kind) is NUMBER TIER: >constant >get (>next) 2
        (>kind) is NAME TIER: >variable >get (>next) 1
        SHIT TIER:
            >implying inner isn't >after
            >next
            inner
        100% accurate
    >implying operators isn't >function{least} {
        >implying left isn't >atom
        >bump (>or ((>kind) isn't MARK) ((>text) is "(")) >implying left wasn't >apply left >atom
        >bump (>strength >text) >= least {
            >implying op isn't >get (>next) 1
            >implying left wasn't >binary op left (>operators (>strength op) + 1)
        }
        left
    }
    >implying expression isn't >function{}
        (>text) is "let" TIER:
            >next
            >binding (>get (>next) 1) (>after) (>after)
        (>text) is "fn" TIER:
            >next
            >lambda (>get (>next) 1) (>after)
        (>text) is "if" TIER: >choice (>after) (>after) (>after)
        SHIT TIER: >operators 1
        100% accurate
    >expression
}

>implying prelude isn't "let pair = fn a : fn b : fn s : s a b in
let first = fn p : p (fn a : fn b : a) in
let rest = fn p : p (fn a : fn b : b) in
let build = fn n : fn x : if n < 1 then 0 else pair x (build (n - 1) ((x * 37 + 11) % 1009)) in
let map = fn f : fn n : fn l : if n < 1 then 0 else pair (f (first l)) (map f (n - 1) (rest l)) in
let fold = fn f : fn n : fn a : fn l : if n < 1 then a else fold f (n - 1) (f a (first l)) (rest l) in
let gcd = fn a : fn b : if b < 1 then a else gcd b (a % b) in
fold (fn a : fn x : (a * 7 + x) % 100003) 60 0 (map (fn x : x + gcd x 360) 60 (build 60 "

>implying rounds isn't >int >yfw
>implying sum isn't 0
>implying i isn't 0
>bump i < rounds {
    >implying program isn't >parse >lex prelude + (>string i) + "))"
    >implying sum wasn't (sum * 31 + (>program forever alone)) % 1000000007
    >implying i wasn't i + 1
}
>mfw sum
