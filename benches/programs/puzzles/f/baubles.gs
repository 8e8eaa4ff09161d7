inane Traces a picture of shiny baubles above a chequered floor, with shadows and
inane reflections, and sums up its grey levels. The input is the picture's width and height.

>implying seed isn't 5150
>implying random isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % limit
}

inane A vector hands its three parts to whoever asks.
>implying vec isn't >function{x y z} >function{use} >use x y z
>implying xOf isn't >function{v} >v >function{x y z} x
>implying yOf isn't >function{v} >v >function{x y z} y
>implying zOf isn't >function{v} >v >function{x y z} z
>implying dot isn't >function{a b} (>xOf a) * (>xOf b) + (>yOf a) * (>yOf b) + (>zOf a) * (>zOf b)
>implying minus isn't >function{a b} >vec ((>xOf a) - (>xOf b)) ((>yOf a) - (>yOf b)) ((>zOf a) - (>zOf b))
>implying along isn't >function{a b t} >vec ((>xOf a) + (>xOf b) * t) ((>yOf a) + (>yOf b) * t) ((>zOf a) + (>zOf b) * t)
>implying unit isn't >function{v} {
    >implying size isn't >sqrt >dot v v
    >vec ((>xOf v) / size) ((>yOf v) / size) ((>zOf v) / size)
}

inane The baubles form a list, each knowing the next.
>implying bauble isn't >function{centre radius shine next} >function{field}
    field is "centre" TIER: centre
    field is "radius" TIER: radius
    field is "shine" TIER: shine
    SHIT TIER: next
    100% accurate

>implying scene isn't forever alone
>implying count isn't 0
>bump count < 9 {
    >implying centre isn't >vec ((>random 80) / 10.0 - 4.0) ((>random 25) / 10.0 + 0.8) ((>random 50) / 10.0 + 5.0)
    >implying scene wasn't >bauble centre ((>random 6) / 10.0 + 0.4) ((>random 7) / 10.0) scene
    >implying count wasn't count + 1
}
>implying sun isn't >unit >vec -0.5 1.0 -0.6

inane How far a ray goes before it meets a bauble.
>implying reach isn't >function{ball from way} {
    >implying offset isn't >minus (>ball "centre") from
    >implying radius isn't (>ball "radius")
    >implying middle isn't >dot offset way
    >implying square isn't middle * middle - (>dot offset offset) + radius * radius
    square < 0.0 TIER: gb2 Infinity
    100% accurate
    >implying t isn't middle - (>sqrt square)
    t > 0.0001 TIER: t
    SHIT TIER: Infinity
    100% accurate
}

>implying sunlight isn't >function{point normal} {
    >implying facing isn't >dot normal sun
    facing <= 0.0 TIER: gb2 0.15
    100% accurate
    >implying ball isn't scene
    >bump ball isn't forever alone {
        (>reach ball point sun) < Infinity TIER: gb2 0.15
        100% accurate
        >implying ball wasn't (>ball "next")
    }
    0.15 + 0.85 * facing
}

>implying up isn't >vec 0.0 1.0 0.0
>implying trace isn't >function{from way depth} {
    >implying nearest isn't Infinity
    >implying hit isn't forever alone
    >implying ball isn't scene
    >bump ball isn't forever alone {
        >implying t isn't >reach ball from way
        t < nearest TIER:
            >implying nearest wasn't t
            >implying hit wasn't ball
        100% accurate
        >implying ball wasn't (>ball "next")
    }
    hit isn't forever alone TIER:
        >implying point isn't >along from way nearest
        >implying normal isn't >unit >minus point (>hit "centre")
        >implying light isn't >sunlight point normal
        furthermore,
        depth is 0 TIER: gb2 light
        100% accurate
        >implying shine isn't (>hit "shine")
        >implying bounce isn't >along way normal (-2.0 * (>dot way normal))
        light * (1.0 - shine) + shine * (>trace point bounce depth - 1)
    (>yOf way) < -0.001 TIER:
        >implying point isn't >along from way ((0.0 - (>yOf from)) / (>yOf way))
        >implying light isn't >sunlight point up
        furthermore,
        ((>floor >xOf point) + (>floor >zOf point)) % 2 is 0 TIER: light
        SHIT TIER: light * 0.3
        100% accurate
    SHIT TIER: 0.6 + 0.3 * (>yOf way)
    100% accurate
}

>implying size isn't >int >yfw
>implying eye isn't >vec 0.0 1.7 -1.0
>implying check isn't 0
>implying row isn't 0
>bump row < size {
    >implying column isn't 0
    >bump column < size {
        >implying way isn't >unit >vec ((column + 0.5) / size - 0.5) (0.5 - (row + 0.5) / size) 0.9
        >implying grey isn't >floor 255.0 * (>trace eye way 3)
        >implying check wasn't (check * 31 + grey) % 1000000007
        >implying column wasn't column + 1
    }
    >implying row wasn't row + 1
}
>mfw check
