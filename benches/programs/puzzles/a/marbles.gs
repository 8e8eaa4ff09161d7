inane marbles: ray-traces a row of shiny marbles with shadows and reflections, and sums the pixels
>implying vec isn't >function{x y z} >function{pick} >pick x y z
>implying vx isn't >function{v} >v >function{x y z} x
>implying vy isn't >function{v} >v >function{x y z} y
>implying vz isn't >function{v} >v >function{x y z} z
>implying plus isn't >function{a b} >vec (>vx a) + (>vx b) (>vy a) + (>vy b) (>vz a) + (>vz b)
>implying minus isn't >function{a b} >vec (>vx a) - (>vx b) (>vy a) - (>vy b) (>vz a) - (>vz b)
>implying scale isn't >function{a k} >vec (>vx a) * k (>vy a) * k (>vz a) * k
>implying dot isn't >function{a b} (>vx a) * (>vx b) + (>vy a) * (>vy b) + (>vz a) * (>vz b)
>implying unit isn't >function{a} >scale a 1.0 / (>sqrt >dot a a)

>implying marble isn't >function{c r rest} >function{pick} >pick c r rest
>implying centre isn't >function{m} >m >function{c r rest} c
>implying radius isn't >function{m} >m >function{c r rest} r
>implying next isn't >function{m} >m >function{c r rest} rest
>implying scene isn't >marble (>vec 0.0 -101.0 5.0) 100.0 forever alone
>implying i isn't 0
>bump i < 6 {
    >implying scene wasn't >marble (>vec i * 1.25 - 3.0 i % 2 * 0.75 - 0.25 4.0 + i % 3) 0.625 scene
    >implying i wasn't i + 1
}
>implying light isn't >unit >vec -1.0 2.0 -1.5

>implying distance isn't >function{m from dir} {
    >implying gap isn't >minus (>centre m) from
    >implying along isn't >dot gap dir
    >implying disc isn't along * along - (>dot gap gap) + (>radius m) * (>radius m)
    disc < 0.0 TIER: gb2 Infinity
    100% accurate
    >implying t isn't along - (>sqrt disc)
    t > 0.001 TIER: t
    SHIT TIER: Infinity
    100% accurate
}
>implying nearest isn't >function{from dir} {
    >implying best isn't Infinity
    >implying found isn't forever alone
    >implying m isn't scene
    >bump m isn't forever alone {
        >implying t isn't >distance m from dir
        t < best TIER:
            >implying best wasn't t
            >implying found wasn't m
        100% accurate
        >implying m wasn't >next m
    }
    found
}
>implying trace isn't >function{from dir depth} {
    >implying m isn't >nearest from dir
    m is forever alone TIER: gb2 0.25 + 0.125 * (>vy dir)
    100% accurate
    >implying spot isn't >plus from (>scale dir (>distance m from dir))
    >implying normal isn't >unit >minus spot (>centre m)
    >implying glow isn't >dot normal light
    glow < 0.0 TIER: >implying glow wasn't 0.0
    (>nearest spot light) isn't forever alone TIER: >implying glow wasn't 0.0
    100% accurate
    depth is 0 TIER: gb2 glow
    100% accurate
    >implying bounce isn't >minus dir (>scale normal 2.0 * (>dot dir normal))
    0.625 * glow + 0.375 * (>trace spot bounce depth - 1)
}

>implying n isn't >int >yfw
>implying eye isn't >vec 0.0 0.5 -1.0
>implying total isn't 0
>implying row isn't 0
>bump row < n {
    >implying col isn't 0
    >bump col < n {
        >implying dir isn't >unit >vec (col + 0.5) / n - 0.5 0.5 - (row + 0.5) / n 0.75
        >implying total wasn't total + (>floor 255.0 * (>trace eye dir 3))
        >implying col wasn't col + 1
    }
    >implying row wasn't row + 1
}
>mfw total
