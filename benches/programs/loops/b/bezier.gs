inane The length of a Bezier curve of degree 11, from n chords found by de Casteljau's algorithm, scaled.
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

>implying evaluate isn't >function{control work t} {
    >implying count isn't >length control
    >implying i isn't 0
    >bump i < count {
        >put work i >get control i
        >implying i wasn't i + 1
    }
    >bump count > 1 {
        >implying count wasn't count - 1
        >implying i wasn't 0
        >bump i < count {
            >put work i (1.0 - t) * (>get work i) + t * (>get work i + 1)
            >implying i wasn't i + 1
        }
    }
    gb2 >get work 0
}

>implying n isn't >int >yfw
>implying xs isn't >list
>implying ys isn't >list
>bump (>length xs) < 12 {
    >push xs 100.0 * (>uniform)
    >push ys 100.0 * (>uniform)
}
>implying work isn't >filled 12 0.0
>implying lastX isn't >get xs 0
>implying lastY isn't >get ys 0
>implying total isn't 0.0
>implying step isn't 1
>bump step <= n {
    >implying t isn't (>float step) / n
    >implying x isn't >evaluate xs work t
    >implying y isn't >evaluate ys work t
    >implying total wasn't total + (>sqrt (x - lastX) * (x - lastX) + (y - lastY) * (y - lastY))
    >implying lastX wasn't x
    >implying lastY wasn't y
    >implying step wasn't step + 1
}
>mfw >floor total * 1000000.0
