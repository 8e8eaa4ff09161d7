inane Counts the matching stretches of two and three heartbeats from which sample entropy is computed.
>lurk moar
>implying n isn't >int >yfw
>implying seed isn't 2024
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying abs isn't >function{v} v < 0.0 TIER: 0.0 - v SHIT TIER: v 100% accurate
>implying beats isn't >list
>implying level isn't 0.0
>implying sum isn't 0.0
>implying squares isn't 0.0
>bump (>length beats) < n {
    >implying level wasn't 0.9 * level + (>uniform) - 0.5
    >implying beat isn't 0.8 + 0.05 * level
    >push beats beat
    >implying sum wasn't sum + beat
    >implying squares wasn't squares + beat * beat
}
>implying mean isn't sum / n
>implying tolerance isn't 0.2 * (>sqrt squares / n - mean * mean)

>implying pairs isn't 0
>implying triples isn't 0
>implying i isn't 0
>bump i < n - 2 {
    >implying j isn't i + 1
    >bump j < n - 2 {
        >implying run isn't 0
        >bump run < 3 {
            (>abs (>get beats i + run) - (>get beats j + run)) > tolerance TIER: sage 100% accurate
            >implying run wasn't run + 1
        }
        run >= 2 TIER: >implying pairs wasn't pairs + 1 100% accurate
        run is 3 TIER: >implying triples wasn't triples + 1 100% accurate
        >implying j wasn't j + 1
    }
    >implying i wasn't i + 1
}
>mfw pairs * 1000003 + triples
