inane Limits each visitor to five requests in a sliding window of time, and counts the refusals.
>lurk moar

>implying state isn't 88172645
>implying roll isn't >function(sides) {
    >implying state wasn't (state * 1664525 + 1013904223) % 4294967296
    (>shr state 8) % sides
}
>implying times isn't >function(n, action) {
    >implying i isn't 0
    >bump i < n {
        >action i
        >implying i wasn't i + 1
    }
}
>implying each isn't >function(xs, action) >times (>length xs) >function(i) >action (>xs i)
>implying checksum isn't 0
>implying note isn't >function(n) >implying checksum wasn't (checksum * 131 + n) % 998244353

>implying n isn't >int >yfw
>implying window isn't >list
>implying active isn't >dict
>implying refusals isn't >dict
>implying now isn't 0
>implying busiest isn't 0

>implying expire isn't >function() {
    >bump (>length window) > 0 && (>get (>window 0) 0) <= now - 20000 {
        >implying visitor isn't >get (>remove window 0) 1
        (>active visitor) is 1 TIER: >remove active visitor
        SHIT TIER: >put active visitor (>active visitor) - 1
        100% accurate
    }
}

>times n >function(i) {
    >implying now wasn't now + (>roll 4)
    >implying visitor isn't 100003 + 7919 * (>roll 1 + (>roll 1 + (>roll 50000)))
    >expire
    >implying recent isn't >getor active visitor 0
    recent >= 5 TIER: >put refusals visitor 1 + (>getor refusals visitor 0)
    SHIT TIER:
        >put active visitor recent + 1
        >push window (>items now visitor)
        >implying busiest wasn't >max busiest >length active
    100% accurate
}

>each (>sort >keys refusals) >function(visitor) >note >bxor visitor (>refusals visitor)
>note busiest
>note >length window
>mfw checksum
