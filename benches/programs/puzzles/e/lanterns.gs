inane Renders shiny paper lanterns under one lamp, with shadows and reflections.
inane Reads the width of the square picture, and prints a checksum of its grey levels.

>implying seed isn't 4242
>implying random isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % limit
}
>implying between isn't >function{low high} low + (high - low) * (>random 1000) / 1000.0

inane A vector hands its three parts to whoever asks.
>implying vec isn't >function{x y z} >function{use} >use x y z
>implying plus isn't >function{a b} >a >function{x y z} >b >function{p q r} >vec (x + p) (y + q) (z + r)
>implying minus isn't >function{a b} >a >function{x y z} >b >function{p q r} >vec (x - p) (y - q) (z - r)
>implying dot isn't >function{a b} >a >function{x y z} >b >function{p q r} x * p + y * q + z * r
>implying scale isn't >function{a k} >a >function{x y z} >vec (x * k) (y * k) (z * k)
>implying unit isn't >function{a} >scale a 1.0 / (>sqrt >dot a a)

inane The lanterns are a linked list.
>implying lantern isn't >function{centre radius shade rest} >function{field}
    field is "centre" TIER: centre
    field is "radius" TIER: radius
    field is "shade" TIER: shade
    SHIT TIER: rest
    100% accurate

>implying scene isn't forever alone
>implying count isn't 0
>bump count < 14 {
    >implying x isn't >between -4.0 4.0
    >implying y isn't >between -4.0 4.0
    >implying z isn't >between 7.0 13.0
    >implying radius isn't >between 0.6 1.6
    >implying shade isn't >between 0.3 1.0
    >implying scene wasn't >lantern (>vec x y z) radius shade scene
    >implying count wasn't count + 1
}
>implying lamp isn't >unit >vec -0.5 0.8 -0.6

>implying distance isn't >function{ball from way} {
    >implying gap isn't >minus (>ball "centre") from
    >implying along isn't >dot gap way
    >implying radius isn't >ball "radius"
    >implying inside isn't along * along - (>dot gap gap) + radius * radius
    inside < 0.0 TIER: gb2 Infinity
    100% accurate
    >implying t isn't along - (>sqrt inside)
    t > 0.0001 TIER: t
    SHIT TIER: Infinity
    100% accurate
}

>implying shadowed isn't >function{point} {
    >implying ball isn't scene
    >bump ball isn't forever alone {
        (>distance ball point lamp) < Infinity TIER: gb2 true
        100% accurate
        >implying ball wasn't >ball "rest"
    }
    false
}

>implying trace isn't >function{from way bounces} {
    >implying nearest isn't Infinity
    >implying hit isn't forever alone
    >implying ball isn't scene
    >bump ball isn't forever alone {
        >implying t isn't >distance ball from way
        t < nearest TIER:
            >implying nearest wasn't t
            >implying hit wasn't ball
        100% accurate
        >implying ball wasn't >ball "rest"
    }
    hit is forever alone TIER: gb2 0.1
    100% accurate

    >implying point isn't >plus from (>scale way nearest)
    >implying normal isn't >unit >minus point (>hit "centre")
    >implying facing isn't >dot normal lamp
    >implying light isn't 0.05
    facing > 0.0 TIER:
        furthermore,
        (>not >shadowed point) TIER: >implying light wasn't light + facing * (>hit "shade")
        100% accurate
    100% accurate
    bounces is 0 TIER: gb2 light
    100% accurate
    >implying mirrored isn't >minus way (>scale normal 2.0 * (>dot way normal))
    0.7 * light + 0.3 * (>trace point mirrored bounces - 1)
}

>implying width isn't >int >yfw
>implying eye isn't >vec 0.0 0.0 0.0
>implying check isn't 0
>implying row isn't 0
>bump row < width {
    >implying column isn't 0
    >bump column < width {
        >implying way isn't >unit >vec ((column + 0.5) / width - 0.5) (0.5 - (row + 0.5) / width) 1.0
        >implying grey isn't >floor 255.0 * (>trace eye way 3)
        >implying check wasn't (check * 31 + grey) % 1000000007
        >implying column wasn't column + 1
    }
    >implying row wasn't row + 1
}
>mfw check
