inane Sixty decimals of pi by Machin's formula. Integers have no limit, so they serve as fixed point.
>implying decimals isn't 60
>implying one isn't >pow 10 decimals + 10

inane The arctangent of 1/x, summed by a tail call until the terms vanish.
>implying arccot isn't >function{x} {
    >implying series isn't >function{power n sum}
        power is 0 TIER: sum
        SHIT TIER: >series (0 - power / (x * x)) (n + 2) (sum + power / n)
        100% accurate
    >series (one / x) 1 0
}

>implying pi isn't 16 * (>arccot 5) - 4 * (>arccot 239)
>mfw (>string pi / one) + "." + >string pi % one / >pow 10 10
