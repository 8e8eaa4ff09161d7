inane Trains a neural network with one hidden layer by stochastic gradient descent and sums its loss.
>lurk moar
>implying epochs isn't >int >yfw
>implying seed isn't 2024
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying noise isn't >function{count} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs (>uniform) - 0.5
    gb2 xs
}
>implying abs isn't >function{v} v < 0.0 TIER: 0.0 - v SHIT TIER: v 100% accurate
>implying inputs isn't 8
>implying units isn't 16
>implying rate isn't 0.05
>implying weights isn't >list
>bump (>length weights) < units >push weights >noise inputs
>implying bias isn't >noise units
>implying outer isn't >noise units
>implying hidden isn't >noise units
>implying samples isn't >list
>bump (>length samples) < 200 >push samples >noise inputs

>implying learn isn't >function{x target} {
    >implying output isn't 0.0
    >implying h isn't 0
    >bump h < units {
        >implying w isn't >get weights h
        >implying sum isn't >get bias h
        >implying i isn't 0
        >bump i < inputs {
            >implying sum wasn't sum + (>get w i) * (>get x i)
            >implying i wasn't i + 1
        }
        >put hidden h sum / (1.0 + (>abs sum))
        >implying output wasn't output + (>get outer h) * (>get hidden h)
        >implying h wasn't h + 1
    }
    >implying miss isn't output - target
    >implying h wasn't 0
    >bump h < units {
        >implying w isn't >get weights h
        >implying slack isn't 1.0 - (>abs >get hidden h)
        >implying delta isn't rate * miss * (>get outer h) * slack * slack
        >put outer h (>get outer h) - rate * miss * (>get hidden h)
        >put bias h (>get bias h) - delta
        >implying i isn't 0
        >bump i < inputs {
            >put w i (>get w i) - delta * (>get x i)
            >implying i wasn't i + 1
        }
        >implying h wasn't h + 1
    }
    gb2 miss * miss
}
>implying loss isn't 0.0
>implying epoch isn't 0
>bump epoch < epochs {
    >implying s isn't 0
    >bump s < (>length samples) {
        >implying x isn't >get samples s
        >implying target isn't 4.0 * (>get x 0) * (>get x 1) + (>abs >get x 2) - (>get x 3)
        >implying loss wasn't loss + (>learn x target)
        >implying s wasn't s + 1
    }
    >implying epoch wasn't epoch + 1
}
>mfw >round loss * 1000000.0
