inane Runs the Lorenz-96 toy atmosphere for n midpoint steps, and counts stormy readings.
>lurk moar
>implying n isn't >int >yfw
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}
>implying SITES isn't 40
>implying DT isn't 0.01
>implying advance isn't >function{out base at dt} {
    >implying i isn't 0
    >bump i < SITES {
        >implying east isn't >get at (i + 1) % SITES
        >implying west isn't >get at (i + SITES - 1) % SITES
        >implying farWest isn't >get at (i + SITES - 2) % SITES
        >put out i (>get base i) + dt * ((east - farWest) * west - (>get at i) + 8.0)
        >implying i wasn't i + 1
    }
}
>implying air isn't >filled SITES 8.0
>implying half isn't >filled SITES 0.0
>put air 19 8.01
>implying storms isn't 0
>implying step isn't 0
>bump step < n {
    >advance half air air DT / 2.0
    >advance air air half DT
    (>get air step % SITES) > 7.0 TIER: >implying storms wasn't storms + 1
    100% accurate
    >implying step wasn't step + 1
}
>mfw storms
