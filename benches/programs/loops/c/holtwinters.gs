inane Forecasting: fits Holt-Winters smoothing to n days of shop sales, by a grid search over its three constants.
>lurk moar
>implying n isn't >int >yfw

>implying seed isn't 20240611
>implying rand isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}

>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying sales isn't >list
>implying base isn't 200.0
>implying day isn't 0
>bump day < n {
    >implying base wasn't base + ((>rand) % 201 - 100) / 50.0 + (200.0 - base) * 0.001
    >push sales base + day % 7 * 6.0 + (>rand) % 1000 / 50.0
    >implying day wasn't day + 1
}

>implying misfit isn't >function{series alpha beta gamma} {
    >implying season isn't >filled 7 0.0
    >implying level isn't >get series 0
    >implying trend isn't 0.0
    >implying squares isn't 0.0
    >implying t isn't 1
    >bump t < (>length series) {
        >implying y isn't >get series t
        >implying s isn't >get season t % 7
        >implying miss isn't y - (level + trend + s)
        >implying squares wasn't squares + miss * miss
        >implying next isn't alpha * (y - s) + (1.0 - alpha) * (level + trend)
        >implying trend wasn't beta * (next - level) + (1.0 - beta) * trend
        >put season (t % 7) gamma * (y - next) + (1.0 - gamma) * s
        >implying level wasn't next
        >implying t wasn't t + 1
    }
    gb2 squares
}

>implying best isn't Infinity
>implying choice isn't 0
>implying a isn't 1
>bump a <= 9 {
    >implying b isn't 1
    >bump b <= 9 {
        >implying g isn't 1
        >bump g <= 9 {
            >implying score isn't >misfit sales (a * 0.05) (b * 0.005) (g * 0.02)
            score < best TIER:
                >implying best wasn't score
                >implying choice wasn't a * 100 + b * 10 + g
            100% accurate
            >implying g wasn't g + 1
        }
        >implying b wasn't b + 1
    }
    >implying a wasn't a + 1
}
>mfw (>floor best) * 1000 + choice
