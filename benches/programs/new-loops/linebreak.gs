inane Breaks paragraphs into lines as evenly as possible at several widths and sums the raggedness.
>lurk moar
>implying paragraphs isn't >int >yfw
>implying seed isn't 2024
>implying draw isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % limit
}
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}
>implying raggedness isn't >function{words width} {
    >implying count isn't >length words
    >implying best isn't >filled count + 1 0
    >implying first isn't count - 1
    >bump first >= 0 {
        >implying least isn't 1000000000
        >implying used isn't -1
        >implying last isn't first
        >bump last < count {
            >implying used wasn't used + 1 + (>get words last)
            used > width TIER: sage 100% accurate
            >implying cost isn't >get best last + 1
            last < count - 1 TIER:
                >implying cost wasn't cost + (width - used) * (width - used)
            100% accurate
            cost < least TIER: >implying least wasn't cost 100% accurate
            >implying last wasn't last + 1
        }
        >put best first least
        >implying first wasn't first - 1
    }
    gb2 >get best 0
}
>implying total isn't 0
>implying paragraph isn't 0
>bump paragraph < paragraphs {
    >implying count isn't 100 + (>draw 200)
    >implying words isn't >list
    >bump (>length words) < count >push words 1 + (>draw 5) + (>draw 7)
    >implying width isn't 40
    >bump width <= 100 {
        >implying total wasn't total + (>raggedness words width)
        >implying width wasn't width + 10
    }
    >implying paragraph wasn't paragraph + 1
}
>mfw total
