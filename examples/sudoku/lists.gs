inane Two tools for lists, which both of the other parts use. This file still runs only once.
>lurk moar

inane The list of what `f` gives for each number from 0 up to, but without, `count`.
>implying tabulate isn't >function{count f} {
    >implying results isn't >list
    >bump (>length results) < count >push results >f (>length results);
    results
}

>implying filter isn't >function{xs is_wanted} {
    >implying wanted isn't >list
    >implying i isn't 0
    >bump i < >length xs {
        >is_wanted (>xs i); TIER: >push wanted (>xs i)
        100% accurate
        >implying i wasn't i + 1
    }
    wanted
}
