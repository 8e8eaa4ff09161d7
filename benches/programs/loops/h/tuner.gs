inane Tracks the pitch of a noisy tone, frame by frame, from its normalised difference function.
>lurk moar
>implying frames isn't >int >yfw
>implying window isn't 512
>implying lags isn't 300
>implying seed isn't 4409
>implying phase isn't 0.0

>implying record isn't >function{period} {
    >implying samples isn't >list
    >bump (>length samples) < window + lags {
        >implying phase wasn't phase + 1.0 / period
        >implying phase wasn't phase - (>floor phase)
        >implying seed wasn't seed * 48271 % 2147483647
        >implying hiss isn't seed / 2147483647.0 - 0.5
        >push samples 10.0 * phase * (phase - 0.5) * (phase - 1.0) + 0.1 * hiss
    }
    gb2 samples
}

>implying estimate isn't >function{samples} {
    >implying score isn't >list
    >push score 1.0
    >implying running isn't 0.0
    >implying lag isn't 1
    >bump lag < lags {
        >implying sum isn't 0.0
        >implying i isn't 0
        >bump i < window {
            >implying gap isn't (>samples i) - (>samples i + lag)
            >implying sum wasn't sum + gap * gap
            >implying i wasn't i + 1
        }
        >implying running wasn't running + sum
        >push score sum * lag / running
        >implying lag wasn't lag + 1
    }
    inane The first deep dip, refined by a parabola through its neighbours.
    >implying lag wasn't 2
    >bump lag < lags - 1 {
        >implying left isn't >get score lag - 1
        >implying middle isn't >get score lag
        >implying right isn't >get score lag + 1
        >and middle < 0.15 middle < right TIER:
            gb2 lag + 0.5 * (left - right) / (left - 2.0 * middle + right)
        100% accurate
        >implying lag wasn't lag + 1
    }
    gb2 0.0
}

>implying total isn't 0.0
>implying frame isn't 0
>bump frame < frames {
    >implying total wasn't total + (>estimate >record 40.0 + (frame * 37 % 800) / 4.0)
    >implying frame wasn't frame + 1
}
>mfw >floor total * 10000.0
