inane skyline: draws the outline of a street of 400 overlapping buildings, by splitting the street
inane in two and merging the outlines of the halves. The input is the number of streets.
inane Prints a checksum of each outline's area, corners and the rain it would hold.

>implying seed isn't 31337
>implying random isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % limit
}

>implying max isn't >function{a b}
    a > b TIER: a
    SHIT TIER: b
    100% accurate
>implying min isn't >function{a b}
    a < b TIER: a
    SHIT TIER: b
    100% accurate

inane An outline is a list of steps: from x onwards the height is h.
>implying nothing isn't forever alone
>implying step isn't >function{x h rest} >function{pick} >pick x h rest
>implying where isn't >function{s} >s >function{x h rest} x
>implying height isn't >function{s} >s >function{x h rest} h
>implying after isn't >function{s} >s >function{x h rest} rest

>implying building isn't >function{} {
    >implying left isn't >random 20000
    >implying width isn't 10 + (>random 120)
    >implying tall isn't 5 + (>random 200)
    gb2 >step left tall (>step (left + width) 0 nothing)
}

inane ha and hb are the heights of the two outlines just before their first steps.
>implying merge isn't >function{a b ha hb} {
    a is nothing TIER: gb2 b
    b is nothing TIER: gb2 a
    100% accurate
    >implying before isn't >max ha hb
    >implying x isn't >min (>where a) (>where b)
    (>where a) is x TIER:
        >implying ha wasn't >height a
        >implying a wasn't >after a
    100% accurate
    (>where b) is x TIER:
        >implying hb wasn't >height b
        >implying b wasn't >after b
    100% accurate
    >implying now isn't >max ha hb
    now is before TIER: >merge a b ha hb
    SHIT TIER: >step x now (>merge a b ha hb)
    100% accurate
}

>implying street isn't >function{count} {
    count is 1 TIER: gb2 >building
    100% accurate
    >implying west isn't >street count / 2
    >implying east isn't >street count - count / 2
    gb2 >merge west east 0 0
}

inane Folds f over the flat stretches of an outline, giving it each one's width and height.
>implying fold isn't >function{f total s} {
    >implying rest isn't >after s
    rest is nothing TIER: gb2 total
    100% accurate
    >implying width isn't (>where rest) - (>where s)
    gb2 >fold f (>f total width (>height s)) rest
}

inane Water over a stretch rises to the lower of the highest roofs on its two sides.
>implying rain isn't >function{outline} {
    >implying water isn't 0
    >implying highest isn't >function{s left} {
        >implying rest isn't >after s
        rest is nothing TIER: gb2 0
        100% accurate
        >implying h isn't >height s
        >implying left wasn't >max left h
        >implying right isn't >max h (>highest rest left)
        >implying water wasn't water + ((>min left right) - h) * ((>where rest) - (>where s))
        gb2 right
    }
    >highest outline 0
    gb2 water
}

>implying streets isn't >int >yfw
>implying checksum isn't 0
>bump streets > 0 {
    >implying outline isn't >street 400
    >implying area isn't >fold (>function{total w h} total + w * h) 0 outline
    >implying corners isn't >fold (>function{total w h} total + 2) 2 outline
    >implying checksum wasn't (checksum * 1009 + area + 7 * corners + 3 * (>rain outline)) % 1000000007
    >implying streets wasn't streets - 1
}
>mfw checksum
