inane A cloth banner flaps in gusts of wind: its knots fly freely, then its threads pull them back.
>lurk moar
>implying frames isn't >int >yfw
>implying wide isn't 40
>implying high isn't 24
>implying xs isn't >list
>implying ys isn't >list
>implying zs isn't >list
>implying knots isn't wide * high
>implying k isn't 0
>bump k < knots {
    >push xs >float k % wide
    >push ys >float k / wide
    >push zs (k * 7 % 11) / 100.0
    >implying k wasn't k + 1
}
>implying oldx isn't >slice xs 0 knots
>implying oldy isn't >slice ys 0 knots
>implying oldz isn't >slice zs 0 knots

inane The top row is pinned, so it is left out.
>implying fly isn't >function{now old force} {
    >implying i isn't wide
    >bump i < knots {
        >implying here isn't >get now i
        >put now i here + (here - (>old i)) * 0.99 + force
        >put old i here
        >implying i wasn't i + 1
    }
}
>implying tighten isn't >function{a b} {
    >implying dx isn't (>xs b) - (>xs a)
    >implying dy isn't (>ys b) - (>ys a)
    >implying dz isn't (>zs b) - (>zs a)
    >implying span isn't >sqrt dx * dx + dy * dy + dz * dz
    span <= 1.0 TIER: gb2
    100% accurate
    >implying pull isn't 0.5 * (span - 1.0) / span
    a >= wide TIER:
        >put xs a (>xs a) + dx * pull
        >put ys a (>ys a) + dy * pull
        >put zs a (>zs a) + dz * pull
    100% accurate
    >put xs b (>xs b) - dx * pull
    >put ys b (>ys b) - dy * pull
    >put zs b (>zs b) - dz * pull
}

>implying travel isn't 0.0
>implying frame isn't 0
>bump frame < frames {
    >fly xs oldx (frame % 70 - 35) * 0.0001
    >fly ys oldy 0.01
    >fly zs oldz (frame % 200 - 60) * 0.00005
    >implying pass isn't 0
    >bump pass < 5 {
        >implying i isn't wide
        >bump i < knots {
            >tighten i - wide i
            i % wide > 0 TIER: >tighten i - 1 i
            100% accurate
            >implying i wasn't i + 1
        }
        >implying pass wasn't pass + 1
    }
    >implying corner isn't knots - 1
    >implying travel wasn't travel + (>xs corner) + (>ys corner) + (>zs corner) * (>zs corner)
    >implying frame wasn't frame + 1
}
>mfw >floor travel * 1000.0
