inane Biology: the most base pairs that each of n RNA strands can fold into, by Nussinov's recurrence.
>lurk moar
>implying n isn't >int >yfw

>implying seed isn't 20240611
>implying rand isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}

>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}

>implying size isn't 200
>implying best isn't >list
>bump (>length best) <= size >push best (>filled size + 1 0)

inane The bases A, C, G and U are 0 to 3. Row i, column j is for the bases from i up to, but without, j.
>implying fold isn't >function{bases} {
    >implying i isn't size - 5
    >bump i >= 0 {
        >implying row isn't >get best i
        >implying inner isn't >get best i + 1
        >implying j isn't i + 5
        >bump j <= size {
            >implying most isn't >get inner j
            >implying k isn't i + 4
            >bump k < j {
                >implying pair isn't (>get bases i) + (>get bases k)
                (>or (pair is 3) (pair is 5)) TIER:
                    >implying pairs isn't 1 + (>get inner k) + (>get (>get best k + 1) j)
                    furthermore,
                    pairs > most TIER: >implying most wasn't pairs
                    100% accurate
                100% accurate
                >implying k wasn't k + 1
            }
            >put row j most
            >implying j wasn't j + 1
        }
        >implying i wasn't i - 1
    }
    gb2 >get (>get best 0) size
}

>implying check isn't 0
>implying strand isn't 0
>bump strand < n {
    >implying bases isn't >list
    >bump (>length bases) < size >push bases (>rand) % 4
    >implying check wasn't (check * 131 + (>fold bases)) % 1000000007
    >implying strand wasn't strand + 1
}
>mfw check
