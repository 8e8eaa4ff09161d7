inane Estimates the wind between two pictures of clouds, as a smooth field of optical flow.
>lurk moar
>implying sweeps isn't >int >yfw
>implying wide isn't 128
>implying high isn't 96
>implying smooth isn't 40.0

>implying ripple isn't >function{t} {
    >implying f isn't t - (>floor t)
    gb2 20.0 * f * (f - 0.5) * (f - 1.0)
}
>implying sky isn't >function{x y}
    50.0 * (>ripple x / 23.0 + y / 61.0) + 40.0 * (>ripple y / 17.0 - x / 47.0)

>implying slopex isn't >list
>implying slopey isn't >list
>implying change isn't >list
>implying u isn't >list
>implying p isn't 0
>bump p < wide * high {
    >implying x isn't >float p % wide
    >implying y isn't >float p / wide
    >push slopex ((>sky x + 1.0 y) - (>sky x - 1.0 y)) / 2.0
    >push slopey ((>sky x y + 1.0) - (>sky x y - 1.0)) / 2.0
    >push change (>sky x - y / 100.0 y + x / 200.0) - (>sky x y)
    >push u 0.0
    >implying p wasn't p + 1
}
>implying v isn't >slice u 0 wide * high
>implying nextu isn't >slice u 0 wide * high
>implying nextv isn't >slice u 0 wide * high

>implying around isn't >function{field i}
    ((>field i - 1) + (>field i + 1) + (>field i - wide) + (>field i + wide)) * 0.25

>implying energy isn't 0.0
>bump sweeps > 0 {
    >implying y isn't 1
    >bump y < high - 1 {
        >implying x isn't 1
        >bump x < wide - 1 {
            >implying i isn't y * wide + x
            >implying meanu isn't >around u i
            >implying meanv isn't >around v i
            >implying gx isn't >get slopex i
            >implying gy isn't >get slopey i
            >implying miss isn't (gx * meanu + gy * meanv + (>change i)) / (smooth + gx * gx + gy * gy)
            >put nextu i meanu - gx * miss
            >put nextv i meanv - gy * miss
            >implying x wasn't x + 1
        }
        >implying y wasn't y + 1
    }
    >implying spare isn't u
    >implying u wasn't nextu
    >implying nextu wasn't spare
    >implying spare wasn't v
    >implying v wasn't nextv
    >implying nextv wasn't spare
    >implying probe isn't sweeps * 389 % (wide * high)
    >implying energy wasn't energy + (>u probe) * (>u probe) + (>v probe) * (>v probe)
    >implying sweeps wasn't sweeps - 1
}
>mfw >floor energy * 1000000.0
