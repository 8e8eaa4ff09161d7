inane Lays out trees of labels, icons, margins, columns and wrapping rows at several window widths.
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

>implying max isn't >function{a b} a > b TIER: a SHIT TIER: b 100% accurate
>implying min isn't >function{a b} a < b TIER: a SHIT TIER: b 100% accurate
>implying size isn't record2
>implying width isn't >function{s} >get s 0
>implying height isn't >function{s} >get s 1
>implying each isn't >function{xs visit} {
    >implying i isn't 0
    >bump i < (>length xs) {
        >visit (>get xs i)
        >implying i wasn't i + 1
    }
}

inane A widget is two methods: measure(room) gives a size, and paint(x, y, out) adds its boxes.
>implying widget isn't record2
>implying measure isn't >function{w room} {
    >implying method isn't >get w 0
    >method room
}
>implying paint isn't >function{w x y out} {
    >implying method isn't >get w 1
    >method x y out
}
>implying icon isn't >function{side} >widget
    (>function{room} >size side side)
    (>function{x y out} >push out >record4 x y side side)
>implying label isn't >function{letters} {
    >implying extent isn't >size 0 0
    >implying fit isn't >function{room} {
        >implying perLine isn't >min letters (>max 1 room / 7)
        >implying extent wasn't >size (perLine * 7) ((letters + perLine - 1) / perLine * 12)
        extent
    }
    >widget fit >function{x y out} >push out >record4 x y (>width extent) (>height extent)
}
>implying margin isn't >function{gap child} {
    >implying fit isn't >function{room} {
        >implying inner isn't >measure child (>max 0 room - 2 * gap)
        >size ((>width inner) + 2 * gap) ((>height inner) + 2 * gap)
    }
    >widget fit >function{x y out} >paint child (x + gap) (y + gap) out
}
inane A placement is (child, dx, dy, size).
>implying paintAll isn't >function{placed x y out} >each placed >function{p}
    >paint (>get p 0) (x + (>get p 1)) (y + (>get p 2)) out
>implying column isn't >function{children} {
    >implying placed isn't >list
    >implying fit isn't >function{room} {
        >implying placed wasn't >list
        >implying wide isn't 0
        >implying tall isn't 0
        >each children >function{child} {
            >implying s isn't >measure child room
            >push placed >record4 child 0 tall s
            >implying wide wasn't >max wide (>width s)
            >implying tall wasn't tall + (>height s)
        }
        >each placed >function{p} >put p 1 (wide - (>width (>get p 3))) / 2
        >size wide tall
    }
    >widget fit >function{x y out} >paintAll placed x y out
}
>implying flow isn't >function{children} {
    >implying placed isn't >list
    >implying fit isn't >function{room} {
        >implying placed wasn't >list
        >implying across isn't 0
        >implying top isn't 0
        >implying wide isn't 0
        >implying tall isn't 0
        >each children >function{child} {
            >implying s isn't >measure child room * 2 / 3
            (>and (across > 0) (across + (>width s) > room)) TIER:
                >implying across wasn't 0
                >implying top wasn't tall
            100% accurate
            >push placed >record4 child across top s
            >implying across wasn't across + (>width s)
            >implying wide wasn't >max wide across
            >implying tall wasn't >max tall top + (>height s)
        }
        >size wide tall
    }
    >widget fit >function{x y out} >paintAll placed x y out
}

>implying design isn't >function{depth} {
    >implying kind isn't { depth is 0 TIER: >roll 2 SHIT TIER: 2 + (>roll 3) 100% accurate }
    kind is 0 TIER: gb2 >icon 8 + (>roll 40)
    kind is 1 TIER: gb2 >label 3 + (>roll 40)
    kind is 2 TIER: gb2 >margin (1 + (>roll 8)) (>design depth - 1)
    100% accurate
    >implying children isn't >list
    >implying count isn't 2 + (>roll 4)
    >bump (>length children) < count >push children >design depth - 1
    kind is 3 TIER: >column children SHIT TIER: >flow children 100% accurate
}

>implying rounds isn't >int >yfw
>implying sum isn't 0
>bump rounds > 0 {
    >implying page isn't >design 4
    >implying room isn't 240
    >bump room <= 1200 {
        >implying sum wasn't >mix sum (>height (>measure page room))
        >implying boxes isn't >list
        >paint page 0 0 boxes
        >each boxes >function{b}
            >implying sum wasn't >mix sum (>get b 0) + 3 * (>get b 1) + (>get b 2) * (>get b 3)
        >implying room wasn't room + 240
    }
    >implying rounds wasn't rounds - 1
}
>mfw sum
