inane Plans each day's deliveries from farms to markets by Sinkhorn scaling, and totals the haulage.
>lurk moar
>implying seed isn't 23
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying days isn't >int >yfw
>implying farms isn't 80
>implying markets isn't 110
>implying randoms isn't >function{count} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs >uniform
    gb2 xs
}
>implying fx isn't >randoms farms
>implying fy isn't >randoms farms
>implying mx isn't >randoms markets
>implying my isn't >randoms markets
>implying cost isn't >list
>implying kernel isn't >list
>implying i isn't 0
>bump i < farms {
    >implying costs isn't >list
    >implying row isn't >list
    >implying j isn't 0
    >bump j < markets {
        >implying dx isn't (>get fx i) - (>get mx j)
        >implying dy isn't (>get fy i) - (>get my j)
        >implying d isn't >sqrt dx * dx + dy * dy
        >push costs d
        >push row 1.0 / (1.0 + 400.0 * d * d * d)
        >implying j wasn't j + 1
    }
    >push cost costs
    >push kernel row
    >implying i wasn't i + 1
}
>implying dot isn't >function{a b} {
    >implying sum isn't 0.0
    >implying k isn't 0
    >bump k < (>length a) {
        >implying sum wasn't sum + (>get a k) * (>get b k)
        >implying k wasn't k + 1
    }
    gb2 sum
}
>implying total isn't 0
>bump days > 0 {
    >implying demand isn't >randoms markets
    >implying v isn't >slice demand 0 markets
    >implying haul isn't 0.0
    >implying pass isn't 1
    >bump pass <= 20 {
        >implying arriving isn't >list
        >bump (>length arriving) < markets >push arriving 0.0
        >implying i wasn't 0
        >bump i < farms {
            >implying row isn't >get kernel i
            >implying u isn't 1.0 / (>dot row v)
            >implying j isn't 0
            >bump j < markets {
                >put arriving j (>get arriving j) + u * (>get row j)
                pass is 20 TIER: >implying haul wasn't haul + u * (>get row j) * (>get v j) * (>get (>get cost i) j)
                100% accurate
                >implying j wasn't j + 1
            }
            >implying i wasn't i + 1
        }
        >implying m isn't 0
        >bump m < markets {
            >put v m (>get demand m) / (>get arriving m)
            >implying m wasn't m + 1
        }
        >implying pass wasn't pass + 1
    }
    >implying total wasn't total + (>floor haul * 1000000.0)
    >implying days wasn't days - 1
}
>mfw total
