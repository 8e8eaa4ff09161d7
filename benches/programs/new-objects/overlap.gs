inane Wraps clouds of points in convex hulls, turns them, and measures where two hulls overlap.
>lurk moar

>implying seed isn't 20931
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}
>implying mix isn't >function{h v} (h * 31 + v) % 1000000007
>implying record2 isn't >function{a b} {
    >implying r isn't >list
    >push r a
    >push r b
    r
}

>implying vec isn't record2
>implying x isn't >function{v} >get v 0
>implying y isn't >function{v} >get v 1
>implying plus isn't >function{a b} >vec ((>x a) + (>x b)) ((>y a) + (>y b))
>implying minus isn't >function{a b} >vec ((>x a) - (>x b)) ((>y a) - (>y b))
>implying scale isn't >function{a k} >vec ((>x a) * k) ((>y a) * k)
>implying cross isn't >function{a b} (>x a) * (>y b) - (>y a) * (>x b)
>implying norm isn't >function{a} >sqrt (>x a) * (>x a) + (>y a) * (>y a)
>implying side isn't >function{a b p} >cross (>minus b a) (>minus p a)
>implying before isn't >function{a b}
    (>x a) is (>x b) TIER: (>y a) < (>y b)
    SHIT TIER: (>x a) < (>x b)
    100% accurate

>implying cloud isn't >function{n} {
    >implying ps isn't >list
    >bump (>length ps) < n >push ps >vec ((>roll 1000) / 8.0) ((>roll 1000) / 8.0)
    ps
}
>implying sort isn't >function{xs less} {
    >implying i isn't 1
    >bump i < (>length xs) {
        >implying item isn't >get xs i
        >implying j isn't i
        >bump j > 0 {
            (>not (>less item (>get xs j - 1))) TIER: sage 100% accurate
            >put xs j (>get xs j - 1)
            >implying j wasn't j - 1
        }
        >put xs j item
        >implying i wasn't i + 1
    }
}
>implying extend isn't >function{chain least p} {
    >bump (>length chain) > least {
        >implying n isn't >length chain
        (>side (>get chain n - 2) (>get chain n - 1) p) > 0.0 TIER: sage 100% accurate
        >pop chain
    }
    >push chain p
}
>implying hull isn't >function{ps} {
    >sort ps before
    >implying chain isn't >list
    >implying i isn't 0
    >bump i < (>length ps) {
        >extend chain 1 (>get ps i)
        >implying i wasn't i + 1
    }
    >implying lower isn't >length chain
    >implying i wasn't (>length ps) - 2
    >bump i >= 0 {
        >extend chain lower (>get ps i)
        >implying i wasn't i - 1
    }
    >pop chain
    chain
}
>implying eachEdge isn't >function{shape visit} {
    >implying n isn't >length shape
    >implying i isn't 0
    >bump i < n {
        >visit (>get shape i) (>get shape (i + 1) % n)
        >implying i wasn't i + 1
    }
}
>implying turned isn't >function{shape pivot t} {
    >implying c isn't (1.0 - t * t) / (1.0 + t * t)
    >implying s isn't 2.0 * t / (1.0 + t * t)
    >implying out isn't >list
    >bump (>length out) < (>length shape) {
        >implying d isn't >minus (>get shape (>length out)) pivot
        >push out >plus pivot (>vec (c * (>x d) - s * (>y d)) (s * (>x d) + c * (>y d)))
    }
    out
}
>implying cut isn't >function{shape a b} {
    >implying out isn't >list
    >eachEdge shape >function{p q} {
        >implying sp isn't >side a b p
        >implying sq isn't >side a b q
        sp >= 0.0 TIER: >push out p 100% accurate
        (sp >= 0.0) isn't (sq >= 0.0) TIER:
            >push out >plus p (>scale (>minus q p) sp / (sp - sq))
        100% accurate
    }
    out
}
>implying intersect isn't >function{shape window} {
    >implying rest isn't shape
    >eachEdge window >function{a b} >implying rest wasn't >cut rest a b
    rest
}
>implying edgeSum isn't >function{shape f} {
    >implying total isn't 0.0
    >eachEdge shape >function{p q} >implying total wasn't total + (>f p q)
    total
}
>implying area isn't >function{shape} (>edgeSum shape cross) / 2.0
>implying perimeter isn't >function{shape} >edgeSum shape >function{p q} >norm (>minus q p)

>implying rounds isn't >int >yfw
>implying sum isn't 0
>bump rounds > 0 {
    >implying first isn't >hull >cloud 16
    >implying second isn't >hull >cloud 16
    >implying pivot isn't >vec (30.0 + (>roll 60)) (30.0 + (>roll 60))
    >implying common isn't >intersect first (>turned second pivot ((1 + (>roll 100)) / 101.0))
    >implying sum wasn't >mix sum (>floor (>area common) + 0.3)
    >implying sum wasn't >mix sum (>floor (>perimeter common))
    >implying rounds wasn't rounds - 1
}
>mfw sum
