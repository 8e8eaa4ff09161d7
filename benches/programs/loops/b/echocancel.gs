inane A 64-tap least-mean-squares filter learns a room's echo over n samples; prints the scaled squared error.
>lurk moar
>implying seed isn't 12345
>implying next isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying uniform isn't >function{} (>next) / 2147483647.0
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying dot isn't >function{xs ys} {
    >implying sum isn't 0.0
    >implying k isn't 0
    >bump k < (>length xs) {
        >implying sum wasn't sum + (>get xs k) * (>get ys k)
        >implying k wasn't k + 1
    }
    gb2 sum
}

>implying n isn't >int >yfw
>implying taps isn't 64
>implying room isn't >list
>bump (>length room) < taps >push room ((>uniform) - 0.5) / (1 + (>length room))
>implying weights isn't >filled taps 0.0
>implying recent isn't >filled taps 0.0
>implying total isn't 0.0
>implying t isn't 0
>bump t < n {
    >implying k isn't taps - 1
    >bump k > 0 {
        >put recent k >get recent k - 1
        >implying k wasn't k - 1
    }
    >put recent 0 (>uniform) - 0.5
    >implying heard isn't (>dot room recent) + 0.01 * ((>uniform) - 0.5)
    >implying error isn't heard - (>dot weights recent)
    >implying step isn't 0.02 * error
    >bump k < taps {
        >put weights k (>get weights k) + step * (>get recent k)
        >implying k wasn't k + 1
    }
    >implying total wasn't total + error * error
    >implying t wasn't t + 1
}
>mfw >floor total * 1000000.0
