inane Sums the daily solar distances of 200 asteroids over n days, solving Kepler's equation by Newton's method.
>lurk moar
>implying n isn't >int >yfw
>implying seed isn't 12345
>implying draw isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying uniform isn't >function{} (>draw) / 2147483647.0
>implying PI isn't 3.141592653589793
>implying sine isn't >function{x} {
    >implying term isn't x
    >implying sum isn't x
    >implying k isn't 2
    >bump k < 26 {
        >implying term wasn't term * x * x / (0 - k * (k + 1))
        >implying sum wasn't sum + term
        >implying k wasn't k + 2
    }
    gb2 sum
}
>implying cosine isn't >function{x} >sine PI / 2.0 - x
>implying axis isn't >list
>implying ecc isn't >list
>implying anomaly isn't >list
>bump (>length axis) < 200 {
    >push axis 2.0 + 1.5 * (>uniform)
    >push ecc 0.6 * (>uniform)
    >push anomaly PI * (2.0 * (>uniform) - 1.0)
}
>implying total isn't 0.0
>implying day isn't 0
>bump day < n {
    >implying i isn't 0
    >bump i < 200 {
        >implying a isn't >get axis i
        >implying e isn't >get ecc i
        >implying m isn't (>get anomaly i) + 0.0172 / (a * (>sqrt a))
        m > PI TIER: >implying m wasn't m - 2.0 * PI
        100% accurate
        >put anomaly i m
        >implying u isn't m
        >implying step isn't 1.0
        >bump step * step > 0.000000000001 {
            >implying step wasn't (u - e * (>sine u) - m) / (1.0 - e * (>cosine u))
            >implying u wasn't u - step
        }
        >implying total wasn't total + a * (1.0 - e * (>cosine u))
        >implying i wasn't i + 1
    }
    >implying day wasn't day + 1
}
>mfw >floor total * 1000.0
