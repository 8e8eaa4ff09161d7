inane Cuts a square field into convex parcels with straight hedges, then surveys the parcels and finds the wells.
>lurk moar
>implying seed isn't 90210
>implying sum isn't 0
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}
>implying note isn't >function{v} >implying sum wasn't (sum * 31 + v) % 1000000007
>implying pair isn't >function{a b} {
    >implying p isn't >list
    >push p a
    >push p b
    p
}
>implying each isn't >function{xs act} {
    >implying i isn't 0
    >bump i < (>length xs) {
        >act (>get xs i)
        >implying i wasn't i + 1
    }
}

inane Vectors.
>implying vec isn't pair
>implying x isn't >function{v} >get v 0
>implying y isn't >function{v} >get v 1
>implying plus isn't >function{a b} >vec ((>x a) + (>x b)) ((>y a) + (>y b))
>implying minus isn't >function{a b} >vec ((>x a) - (>x b)) ((>y a) - (>y b))
>implying scale isn't >function{a k} >vec ((>x a) * k) ((>y a) * k)
>implying cross isn't >function{a b} (>x a) * (>y b) - (>y a) * (>x b)
>implying norm isn't >function{a} >sqrt (>x a) * (>x a) + (>y a) * (>y a)
>implying lerp isn't >function{a b t} >plus a (>scale (>minus b a) t)
>implying spot isn't >function{} >vec ((>roll 100000) / 100.0) ((>roll 100000) / 100.0)

inane A line is a point and a direction.
>implying through isn't >function{a b} >pair a (>minus b a)
>implying side isn't >function{line p} >cross (>get line 1) (>minus p (>get line 0))

inane A parcel is a list of corners, anticlockwise.
>implying eachEdge isn't >function{parcel act} {
    >implying a isn't >get parcel (>length parcel) - 1
    >implying i isn't 0
    >bump i < (>length parcel) {
        >implying b isn't >get parcel i
        >act a b
        >implying a wasn't b
        >implying i wasn't i + 1
    }
}
>implying total isn't >function{parcel measure} {
    >implying t isn't 0.0
    >eachEdge parcel >function{a b} { >implying t wasn't t + (>measure a b) }
    t
}
>implying area isn't >function{parcel} (>total parcel cross) / 2.0
>implying fence isn't >function{parcel} >total parcel >function{a b} >norm >minus b a
>implying middle isn't >function{parcel} {
    >implying m isn't >vec 0.0 0.0
    >each parcel >function{p} { >implying m wasn't >plus m p }
    >scale m 1.0 / (>length parcel)
}
>implying holds isn't >function{parcel p} {
    >implying inside isn't true
    >eachEdge parcel >function{a b} {
        (>side (>through a b) p) < 0.0 TIER: >implying inside wasn't false
        100% accurate
    }
    inside
}
>implying cut isn't >function{parcel line out} {
    >implying near isn't >list
    >implying far isn't >list
    >eachEdge parcel >function{a b} {
        >implying sa isn't >side line a
        >implying sb isn't >side line b
        (sa < 0.0) isn't (sb < 0.0) TIER:
            >implying meet isn't >lerp a b sa / (sa - sb)
            >push near meet
            >push far meet
        100% accurate
        sb < 0.0 TIER: >push far b
        SHIT TIER: >push near b
        100% accurate
    }
    (>length near) > 2 TIER: >push out near
    100% accurate
    (>length far) > 2 TIER: >push out far
    100% accurate
}

>implying divide isn't >function{hedges} {
    >implying field isn't >list
    >push field >vec 0.0 0.0
    >push field >vec 1000.0 0.0
    >push field >vec 1000.0 1000.0
    >push field >vec 0.0 1000.0
    >implying parcels isn't >list
    >push parcels field
    >bump hedges > 0 {
        >implying line isn't >through (>spot) (>spot)
        >implying pieces isn't >list
        >each parcels >function{parcel} >cut parcel line pieces
        >implying parcels wasn't pieces
        >implying hedges wasn't hedges - 1
    }
    parcels
}
>implying survey isn't >function{parcels well} >each parcels >function{parcel} {
    >note >floor (>area parcel) + (>fence parcel) + 0.5
    (>holds parcel well) TIER: >note >floor >norm >minus (>middle parcel) well
    100% accurate
}

>implying rounds isn't >int >yfw
>bump rounds > 0 {
    >survey (>divide 20) (>spot)
    >implying rounds wasn't rounds - 1
}
>mfw sum
