inane A network of spiking neurons, each with a voltage and a recovery current, run in millisecond ticks.
>lurk moar
>implying ticks isn't >int >yfw
>implying cells isn't 1000
>implying fanout isn't 40
>implying seed isn't 7717
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying volts isn't >list
>implying recovery isn't >list
>implying pace isn't >list
>implying drive isn't >list
>implying input isn't >list
>implying target isn't >list
>implying weight isn't >list
>implying c isn't 0
>bump c < cells {
    >push volts -65.0
    >push recovery -13.0
    >push pace 0.02 + (>roll 60) / 1000.0
    >push drive 3.0 + (>roll 400) / 100.0
    >push input 0.0
    inane Every fifth cell inhibits.
    >implying sign isn't 1.0
    c % 5 is 0 TIER: >implying sign wasn't -3.0
    100% accurate
    >bump (>length target) < (c + 1) * fanout {
        >push target >roll cells
        >push weight sign * (>roll 100) / 100.0
    }
    >implying c wasn't c + 1
}

>implying check isn't 0
>implying fired isn't >list
>bump ticks > 0 {
    >implying i isn't 0
    >bump i < cells {
        >implying v isn't >get volts i
        >implying u isn't >get recovery i
        >implying current isn't (>drive i) + (>input i)
        >implying v wasn't v + 0.5 * (0.04 * v * v + 5.0 * v + 140.0 - u + current)
        >implying v wasn't v + 0.5 * (0.04 * v * v + 5.0 * v + 140.0 - u + current)
        v >= 30.0 TIER:
            >push fired i
            >put volts i -65.0
            >put recovery i u + 8.0
        SHIT TIER:
            >put volts i v
            >put recovery i u + (>pace i) * (0.2 * v - u)
        100% accurate
        >put input i (>input i) * 0.8 + 0.01
        >implying i wasn't i + 1
    }
    >bump (>length fired) > 0 {
        >implying cell isn't >pop fired
        >implying check wasn't (check * 31 + cell) % 1000000007
        >implying s isn't cell * fanout
        >bump s < (cell + 1) * fanout {
            >implying t isn't >get target s
            >put input t (>input t) + (>weight s)
            >implying s wasn't s + 1
        }
    }
    >implying ticks wasn't ticks - 1
}
>mfw check
