inane Measures the ground visible from n lookout towers by casting rays over an interpolated height map.
>lurk moar
>implying n isn't >int >yfw
>implying seed isn't 12345
>implying draw isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying uniform isn't >function{} (>draw) / 2147483647.0
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}
>implying W isn't 128
>implying height isn't >filled W * W 0.0
>implying y isn't 1
>bump y < W {
    >implying x isn't 1
    >bump x < W {
        >implying at isn't y * W + x
        >put height at ((>get height at - 1) + (>get height at - W)) * 0.5 + (>uniform) - 0.5
        >implying x wasn't x + 1
    }
    >implying y wasn't y + 1
}
>implying ground isn't >function{x y} {
    >implying col isn't >floor x
    >implying row isn't >floor y
    >implying fx isn't x - col
    >implying fy isn't y - row
    >implying at isn't row * W + col
    >implying near isn't (>get height at) * (1.0 - fx) + (>get height at + 1) * fx
    >implying far isn't (>get height at + W) * (1.0 - fx) + (>get height at + W + 1) * fx
    gb2 near * (1.0 - fy) + far * fy
}
>implying seen isn't 0
>implying tower isn't 0
>bump tower < n {
    >implying tx isn't 42.0 + 42.0 * (>uniform)
    >implying ty isn't 42.0 + 42.0 * (>uniform)
    >implying eye isn't (>ground tx ty) + 3.0
    >implying dx isn't 1.0
    >implying dy isn't 0.0
    >implying ray isn't 0
    >bump ray < 72 {
        >implying horizon isn't -1000.0
        >implying d isn't 1
        >bump d <= 40 {
            >implying rise isn't ((>ground (tx + dx * d) (ty + dy * d)) - eye) / d
            rise > horizon TIER:
                >implying horizon wasn't rise
                >implying seen wasn't seen + d
            100% accurate
            >implying d wasn't d + 1
        }
        >implying turned isn't dx * 0.9961947 - dy * 0.0871557
        >implying dy wasn't dx * 0.0871557 + dy * 0.9961947
        >implying dx wasn't turned
        >implying ray wasn't ray + 1
    }
    >implying tower wasn't tower + 1
}
>mfw seen
