inane Shortens n delivery rounds of 150 stops by 2-opt, and sums their lengths.
>lurk moar
>implying n isn't >int >yfw
>implying seed isn't 12345
>implying draw isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying uniform isn't >function{} (>draw) / 2147483647.0
>implying STOPS isn't 150
>implying distance isn't >function{xs ys a b} {
    >implying dx isn't (>get xs a) - (>get xs b)
    >implying dy isn't (>get ys a) - (>get ys b)
    gb2 >sqrt dx * dx + dy * dy
}
>implying total isn't 0.0
>implying day isn't 0
>bump day < n {
    >implying xs isn't >list
    >implying ys isn't >list
    >implying route isn't >list
    >bump (>length route) < STOPS {
        >push xs 50.0 * (>uniform)
        >push ys 50.0 * (>uniform)
        >push route >length route
    }
    >push route 0
    >implying improved isn't true
    >bump improved {
        >implying improved wasn't false
        >implying i isn't 1
        >bump i < STOPS - 1 {
            >implying j isn't i + 1
            >bump j < STOPS {
                >implying a isn't >get route i - 1
                >implying b isn't >get route i
                >implying c isn't >get route j
                >implying d isn't >get route j + 1
                >implying gain isn't (>distance xs ys a b) + (>distance xs ys c d) -
                    (>distance xs ys a c) - (>distance xs ys b d)
                gain > 0.000001 TIER:
                    >implying lo isn't i
                    >implying hi isn't j
                    >bump lo < hi {
                        >implying held isn't >get route lo
                        >put route lo >get route hi
                        >put route hi held
                        >implying lo wasn't lo + 1
                        >implying hi wasn't hi - 1
                    }
                    >implying improved wasn't true
                100% accurate
                >implying j wasn't j + 1
            }
            >implying i wasn't i + 1
        }
    }
    >implying k isn't 0
    >bump k < STOPS {
        >implying total wasn't total + (>distance xs ys (>get route k) (>get route k + 1))
        >implying k wasn't k + 1
    }
    >implying day wasn't day + 1
}
>mfw >floor total * 1000.0
