inane Learns the tastes of readers and the traits of books from star ratings, by stochastic gradient descent.
>lurk moar
>implying epochs isn't >int >yfw
>implying rank isn't 16
>implying rate isn't 0.005
>implying decay isn't 0.04
>implying seed isn't 5309
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying vectors isn't >function{count} {
    >implying all isn't >list
    >bump (>length all) < count {
        >implying v isn't >list
        >bump (>length v) < rank { >push v ((>roll 201) - 100) / 500.0 }
        >push all v
    }
    gb2 all
}
>implying dot isn't >function{a b} {
    >implying sum isn't 0.0
    >implying k isn't 0
    >bump k < rank {
        >implying sum wasn't sum + (>a k) * (>b k)
        >implying k wasn't k + 1
    }
    gb2 sum
}

>implying readers isn't >vectors 400
>implying books isn't >vectors 250
>implying who isn't >list
>implying what isn't >list
>implying stars isn't >list
>bump (>length stars) < 12000 {
    >implying r isn't >roll 400
    >implying b isn't >roll 250
    >push who r
    >push what b
    >push stars 1.0 + r * b % 4 + (>roll 3) / 2.0
}

>implying loss isn't 0.0
>bump epochs > 0 {
    >implying i isn't 0
    >bump i < (>length stars) {
        >implying reader isn't >get readers (>who i)
        >implying book isn't >get books (>what i)
        >implying miss isn't (>stars i) - 3.0 - (>dot reader book)
        >implying loss wasn't loss + miss * miss
        >implying k isn't 0
        >bump k < rank {
            >implying p isn't >get reader k
            >implying q isn't >get book k
            >put reader k p + rate * (miss * q - decay * p)
            >put book k q + rate * (miss * p - decay * q)
            >implying k wasn't k + 1
        }
        >implying i wasn't i + 1
    }
    >implying epochs wasn't epochs - 1
}
>mfw >floor loss * 1000.0
