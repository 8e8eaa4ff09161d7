inane factors: sums the largest prime factors of a run of numbers, by Miller-Rabin and Pollard's rho
>implying gcd isn't >function{a b}
    b is 0 TIER: a
    SHIT TIER: >gcd b a % b
    100% accurate
>implying gap isn't >function{a b}
    a > b TIER: a - b
    SHIT TIER: b - a
    100% accurate
>implying power isn't >function{base e m} {
    >implying result isn't 1
    >bump e > 0 {
        e % 2 is 1 TIER: >implying result wasn't result * base % m
        100% accurate
        >implying base wasn't base * base % m
        >implying e wasn't e / 2
    }
    result
}
>implying passes isn't >function{m witness} {
    >implying d isn't m - 1
    >implying twos isn't 0
    >bump d % 2 is 0 {
        >implying d wasn't d / 2
        >implying twos wasn't twos + 1
    }
    >implying x isn't >power witness d m
    x is 1 TIER: gb2 true
    100% accurate
    >bump twos > 0 {
        x is m - 1 TIER: gb2 true
        100% accurate
        >implying x wasn't x * x % m
        >implying twos wasn't twos - 1
    }
    false
}
inane for odd numbers only
>implying prime isn't >function{m}
    m < 9 TIER: true
    (>not >passes m 2) TIER: false
    (>not >passes m 3) TIER: false
    (>not >passes m 5) TIER: false
    SHIT TIER: >passes m 7
    100% accurate
>implying split isn't >function{m c} {
    >implying step isn't >function{x} (x * x + c) % m
    >implying slow isn't 2
    >implying fast isn't 2
    >implying d isn't 1
    >bump d is 1 {
        >implying slow wasn't >step slow
        >implying fast wasn't >step >step fast
        >implying d wasn't >gcd (>gap slow fast) m
    }
    d is m TIER: >split m c + 1
    SHIT TIER: d
    100% accurate
}
>implying largest isn't >function{m} {
    m is 2 TIER: gb2 2
    m % 2 is 0 TIER: gb2 >largest m / 2
    (>prime m) TIER: gb2 m
    100% accurate
    >implying d isn't >split m 1
    >implying a isn't >largest d
    >implying b isn't >largest m / d
    a > b TIER: a
    SHIT TIER: b
    100% accurate
}

>implying n isn't >int >yfw
>implying total isn't 0
>implying k isn't 0
>bump k < n {
    >implying total wasn't total + (>largest 60000000 + k)
    >implying k wasn't k + 1
}
>mfw total
