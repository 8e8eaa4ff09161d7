inane Finds worst-case response times of fixed-priority firmware tasks, and sums those that meet their deadlines.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 2024
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}

>implying tasks isn't 24
>implying total isn't 0
>implying design isn't 0
>bump design < size {
    >implying period isn't >list
    >implying work isn't >list
    >implying p isn't 100
    >implying i isn't 0
    >bump i < tasks {
        >implying p wasn't p + (>roll 600)
        >push period p
        >push work 1 + (>roll p / 14)
        >implying i wasn't i + 1
    }
    >implying i isn't 0
    >bump i < tasks {
        >implying response isn't >work i
        >bump response <= (>period i) {
            >implying busy isn't >work i
            >implying j isn't 0
            >bump j < i {
                >implying busy wasn't busy + (response + (>period j) - 1) / (>period j) * (>work j)
                >implying j wasn't j + 1
            }
            busy is response TIER:
                >implying total wasn't total + response
                sage
            100% accurate
            >implying response wasn't busy
        }
        >implying i wasn't i + 1
    }
    >implying design wasn't design + 1
}
>mfw total
