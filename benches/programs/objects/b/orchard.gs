inane Answers queries on an orchard's harvest records with lazy streams that filter, map, join, group and sort.
>lurk moar
>implying seed isn't 555
>implying sum isn't 0
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}
>implying note isn't >function{v} >implying sum wasn't (sum * 31 + v) % 1000000007
>implying done isn't forever alone
>implying row isn't >function{a b c} {
    >implying r isn't >list
    >push r a
    >push r b
    >push r c
    r
}
>implying column isn't >function{i} >function{r} >get r i

inane A stream is a function that gives its next item, or done.
>implying range isn't >function{n} {
    >implying i isn't 0
    gb2 >function{} {
        i >= n TIER: gb2 done
        100% accurate
        >implying i wasn't i + 1
        i - 1
    }
}
>implying select isn't >function{source f} >function{} {
    >implying x isn't (>source)
    x is done TIER: done
    SHIT TIER: (>f x)
    100% accurate
}
>implying scan isn't >function{xs} >select (>range >length xs) >function{i} >get xs i
>implying where isn't >function{source test} >function{} {
    >bump true {
        >implying x isn't (>source)
        x is done TIER: gb2 done
        (>test x) TIER: gb2 x
        100% accurate
    }
}
>implying limit isn't >function{source n} >function{} {
    n is 0 TIER: gb2 done
    100% accurate
    >implying n wasn't n - 1
    >source
}
>implying drain isn't >function{source act} {
    >implying x isn't (>source)
    >bump x isn't done {
        >act x
        >implying x wasn't (>source)
    }
}
>implying collect isn't >function{source} {
    >implying xs isn't >list
    >drain source >function{x} >push xs x
    xs
}
>implying join isn't >function{source table key combine} >select source >function{x} {
    >combine x (>get table (>key x))
}

inane Groups are a key, a count and a total.
>implying group isn't >function{source keys key amount} {
    >implying groups isn't >collect >select (>range keys) >function{k} >row k 0 0
    >drain source >function{x} {
        >implying g isn't >get groups (>key x)
        >put g 1 (>get g 1) + 1
        >put g 2 (>get g 2) + (>amount x)
    }
    >where (>scan groups) >function{g} (>get g 1) > 0
}
>implying merge isn't >function{a b before} {
    >implying out isn't >list
    >implying i isn't 0
    >implying j isn't 0
    >bump i + j < (>length a) + (>length b) {
        >implying second isn't i is (>length a)
        (>and (>not second) (j < (>length b))) TIER: >implying second wasn't (>before (>get b j) (>get a i))
        100% accurate
        second TIER:
            >push out >get b j
            >implying j wasn't j + 1
        SHIT TIER:
            >push out >get a i
            >implying i wasn't i + 1
        100% accurate
    }
    out
}
>implying sort isn't >function{xs before} {
    >implying n isn't >length xs
    n < 2 TIER: xs
    SHIT TIER: >merge (>sort (>slice xs 0 n / 2) before) (>sort (>slice xs (n / 2) n) before) before
    100% accurate
}
>implying top isn't >function{source n score} {
    >limit (>scan >sort (>collect source) >function{a b} (>score a) > (>score b)) n
}

inane A tree is a variety, a plot and an age; a picking is a tree, a day and a weight; a sale is a variety, a plot and a worth.
>implying variety isn't >column 0
>implying plot isn't >column 1
>implying age isn't >column 2
>implying tree isn't >column 0
>implying day isn't >column 1
>implying weight isn't >column 2
>implying worth isn't >column 2
>implying total isn't >column 2
>implying trees isn't >collect >select (>range 200) >function{i} >row (>roll 12) (>roll 30) (1 + >roll 40)
>implying report isn't >function{source} >drain source >function{r} >note (>get r 0) + (>get r 1) + (>get r 2)

>implying season isn't >function{} {
    >implying pickings isn't >collect >select (>range 600) >function{i} >row (>roll 200) (>roll 90) (5 + >roll 50)
    >implying opening isn't >roll 45
    >implying sales isn't >function{} {
        >implying late isn't >where (>scan pickings) >function{p} (>day p) >= opening
        >join late trees tree >function{p t} >row (>variety t) (>plot t) (>weight p) * (10 + (>age t))
    }
    >report >top (>group (>sales) 12 variety worth) 3 total
    >report >top (>group (>where (>sales) >function{s} (>variety s) % 3 is 0) 30 plot worth) 5 total
    >report >top (>group (>scan pickings) 90 day weight) 10 >function{g} (>total g) / (>get g 1)
    >report >limit (>where (>sales) >function{s} (>worth s) > 1500) 20
}

>implying seasons isn't >int >yfw
>drain (>range seasons) >function{i} >season
>mfw sum
