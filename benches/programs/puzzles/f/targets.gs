inane The numbers game: reach a target from five tiles with + - * and /, using each tile at
inane most once. Counts the exact ways and finds the closest miss. The input is the number of rounds.

>implying seed isn't 909
>implying random isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % limit
}

>implying nil isn't forever alone
>implying cons isn't >function{head tail} >function{wantHead}
    wantHead TIER: head
    SHIT TIER: tail
    100% accurate
>implying first isn't >function{list} >list yes
>implying rest isn't >function{list} >list no

inane The items of `front`, reversed, and then those of `back`.
>implying onto isn't >function{front back}
    front is nil TIER: back
    SHIT TIER: >onto (>rest front) (>cons (>first front) back)
    100% accurate

inane Calls `visit` with every two items of a list and a list of the others.
>implying eachPair isn't >function{list visit} {
    >implying skipped isn't nil
    >bump list isn't nil {
        >implying a isn't >first list
        >implying passed isn't skipped
        >implying later isn't >rest list
        >bump later isn't nil {
            >implying b isn't >first later
            >implying later wasn't >rest later
            >visit a b (>onto passed later)
            >implying passed wasn't >cons b passed
        }
        >implying skipped wasn't >cons a skipped
        >implying list wasn't >rest list
    }
}

>implying solve isn't >function{tiles target} {
    >implying ways isn't 0
    >implying miss isn't target
    >implying search isn't >function{numbers} {
        >eachPair numbers >function{a b others} {
            >implying attempt isn't >function{value} {
                >implying gap isn't value - target
                gap < 0 TIER: >implying gap wasn't 0 - gap
                100% accurate
                gap is 0 TIER: >implying ways wasn't ways + 1
                gap < miss TIER: >implying miss wasn't gap
                100% accurate
                >and (gap > 0) (others isn't nil) TIER: >search >cons value others
                100% accurate
            }
            >implying high isn't a
            >implying low isn't b
            a < b TIER:
                >implying high wasn't b
                >implying low wasn't a
            100% accurate
            >attempt high + low
            high > low TIER: >attempt high - low
            100% accurate
            low > 1 TIER:
                >attempt high * low
                furthermore,
                high % low is 0 TIER: >attempt high / low
                100% accurate
            100% accurate
        }
    }
    >search tiles
    ways * 1000 + miss
}

>implying rounds isn't >int >yfw
>implying check isn't 0
>bump rounds > 0 {
    >implying tiles isn't >cons (25 * (1 + (>random 4))) nil
    >implying drawn isn't 1
    >bump drawn < 5 {
        >implying tiles wasn't >cons (1 + (>random 10)) tiles
        >implying drawn wasn't drawn + 1
    }
    >implying target isn't 101 + (>random 899)
    >implying check wasn't (check * 31 + (>solve tiles target)) % 1000000007
    >implying rounds wasn't rounds - 1
}
>mfw check
