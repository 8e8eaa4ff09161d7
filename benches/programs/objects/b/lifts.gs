inane Simulates the lifts of a tower: a dispatcher gives each new rider to the lift that quotes the lowest cost.
>lurk moar
>implying FLOORS isn't 24
>implying seed isn't 4711
>implying sum isn't 0
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}
>implying note isn't >function{v} >implying sum wasn't (sum * 31 + v) % 1000000007
>implying abs isn't >function{x}
    x < 0 TIER: 0 - x
    SHIT TIER: x
    100% accurate

>implying any isn't >function{xs test} {
    >implying i isn't 0
    >bump i < (>length xs) {
        (>test (>get xs i)) TIER: gb2 true
        100% accurate
        >implying i wasn't i + 1
    }
    false
}
>implying keep isn't >function{xs test} {
    >implying kept isn't >list
    >implying i isn't 0
    >bump i < (>length xs) {
        >implying x isn't >get xs i
        (>test x) TIER: >push kept x
        100% accurate
        >implying i wasn't i + 1
    }
    kept
}

inane A rider is a record.
>implying rider isn't >function{from to born weight} {
    >implying r isn't >list
    >push r from
    >push r to
    >push r born
    >push r weight
    r
}
>implying origin isn't >function{r} >get r 0
>implying goal isn't >function{r} >get r 1
>implying born isn't >function{r} >get r 2
>implying weight isn't >function{r} >get r 3

inane A lift is an object: it answers a message with a method.
>implying makeLift isn't >function{capacity level} {
    >implying heading isn't 0
    >implying doors isn't 0
    >implying load isn't 0
    >implying travelled isn't 0
    >implying waiting isn't >list
    >implying aboard isn't >list

    >implying cost isn't >function{r} {
        >implying gap isn't (>origin r) - level
        >implying price isn't (>abs gap) + 2 * (>length waiting) + (>length aboard)
        gap * heading < 0 TIER: price + FLOORS
        SHIT TIER: price
        100% accurate
    }
    >implying assign isn't >function{r} >push waiting r
    >implying canBoard isn't >function{r}
        >and ((>origin r) is level) (load + (>weight r) <= capacity)
    >implying wanted isn't >function{way}
        (>any aboard >function{r} ((>goal r) - level) * way > 0) TIER: true
        SHIT TIER: >any waiting >function{r} ((>origin r) - level) * way > 0
        100% accurate
    >implying exchange isn't >function{now} {
        >implying aboard wasn't >keep aboard >function{r} {
            (>goal r) is level TIER:
                >note now - (>born r)
                >implying load wasn't load - (>weight r)
                false
            SHIT TIER: true
            100% accurate
        }
        >implying waiting wasn't >keep waiting >function{r} {
            (>canBoard r) TIER:
                >push aboard r
                >implying load wasn't load + (>weight r)
                false
            SHIT TIER: true
            100% accurate
        }
        >implying doors wasn't 2
    }
    >implying move isn't >function{} {
        >implying ahead isn't heading
        heading is 0 TIER: >implying ahead wasn't 1
        100% accurate
        (>wanted ahead) TIER: >implying heading wasn't ahead
        (>wanted 0 - ahead) TIER: >implying heading wasn't 0 - ahead
        SHIT TIER: >implying heading wasn't 0
        100% accurate
        >implying level wasn't level + heading
        >implying travelled wasn't travelled + >abs heading
    }
    >implying step isn't >function{now}
        doors > 0 TIER: >implying doors wasn't doors - 1
        (>any aboard >function{r} (>goal r) is level) TIER: >exchange now
        (>any waiting canBoard) TIER: >exchange now
        SHIT TIER: >move
        100% accurate
    >implying mileage isn't >function{} travelled

    gb2 >function{message}
        message is "step" TIER: step
        message is "cost" TIER: cost
        message is "assign" TIER: assign
        message is "mileage" TIER: mileage
        100% accurate
}

>implying lifts isn't >list
>bump (>length lifts) < 4 {
    >implying n isn't >length lifts
    >push lifts >makeLift (600 + 100 * n) (6 * n)
}
>implying dispatch isn't >function{r} {
    >implying best isn't forever alone
    >implying lowest isn't 1000000
    >implying i isn't 0
    >bump i < (>length lifts) {
        >implying lift isn't >get lifts i
        >implying price isn't >(>lift "cost") r
        price < lowest TIER:
            >implying lowest wasn't price
            >implying best wasn't lift
        100% accurate
        >implying i wasn't i + 1
    }
    >(>best "assign") r
}
>implying eachLift isn't >function{act} {
    >implying i isn't 0
    >bump i < (>length lifts) {
        >act (>get lifts i)
        >implying i wasn't i + 1
    }
}

>implying ticks isn't >int >yfw
>implying now isn't 0
>bump now < ticks {
    (>roll 3) is 0 TIER:
        >implying from isn't >roll FLOORS
        >implying to isn't (from + 1 + (>roll FLOORS - 1)) % FLOORS
        >dispatch >rider from to now (45 + >roll 60)
    100% accurate
    >eachLift >function{lift} { >(>lift "step") now }
    >implying now wasn't now + 1
}
>eachLift >function{lift} { >note (>(>lift "mileage")) }
>mfw sum
