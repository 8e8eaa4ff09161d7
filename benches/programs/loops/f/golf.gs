inane Flies golf balls with drag, lift and wind, and sums their carries in centimetres.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 2024
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}

>implying dt isn't 0.005
>implying total isn't 0
>implying shot isn't 0
>bump shot < size {
    >implying vx isn't 45.0 + (>roll 250) * 0.1
    >implying vy isn't 8.0 + (>roll 140) * 0.1
    >implying wind isn't (>roll 100) * 0.1 - 5.0
    >implying lift isn't 0.003 + (>roll 20) * 0.0001
    >implying x isn't 0.0
    >implying y isn't 0.0
    >bump y >= 0.0 {
        >implying air isn't vx - wind
        >implying speed isn't >sqrt air * air + vy * vy
        >implying ax isn't speed * (-0.0048 * air - lift * vy)
        >implying ay isn't speed * (lift * air - 0.0048 * vy) - 9.81
        >implying vx wasn't vx + ax * dt
        >implying vy wasn't vy + ay * dt
        >implying x wasn't x + vx * dt
        >implying y wasn't y + vy * dt
        >implying lift wasn't lift * 0.9998
    }
    >implying total wasn't total + >floor x * 100.0
    >implying shot wasn't shot + 1
}
>mfw total
