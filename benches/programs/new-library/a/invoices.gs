inane Lays out invoices in padded columns, with totals, and hashes the printed pages.
>lurk moar

>implying seed isn't 20231
>implying rand isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying syllables isn't >words "ba ko mi ru te zan lo fi nu sha ve dor pa gil wo en"
>implying coin isn't >function{count} {
    >implying word isn't ""
    >bump count > 0 {
        >implying word wasn't word + (>get syllables (>rand 16))
        >implying count wasn't count - 1
    }
    gb2 word
}

>implying money isn't >function{cents} >pad (>fixed cents / 100.0 2) 12
>implying hash isn't >function{h text} {
    >implying i isn't 0
    >bump i < (>length text) {
        >implying h wasn't >band (>bxor h * 33 (>code (>rune text i))) 16777215
        >implying i wasn't i + 1
    }
    gb2 h
}

>implying size isn't >int >yfw
>implying products isn't >list
>bump (>length products) < 500 >push products (>items (>coin 3) 50 + (>rand 9000))
>implying rule isn't >join (>fill 40 "-") ""
>implying sum isn't 5381
>implying number isn't 1
>bump number <= size {
    >implying page isn't >items "Invoice " + (>string number) + " for " + (>upper (>coin 3)) rule
    >implying total isn't 0
    >implying left isn't 1 + (>rand 8)
    >bump left > 0 {
        >implying product isn't >get products (>rand 500)
        >implying quantity isn't 1 + (>rand 20)
        >implying price isn't >get product 1
        >push page (>pad (>get product 0) -12) + (>pad quantity 4) + (>money price) + (>money price * quantity)
        >implying total wasn't total + price * quantity
        >implying left wasn't left - 1
    }
    >push page rule
    >push page (>pad "Total" -28) + (>money total)
    >implying sum wasn't >hash sum (>join page "\n")
    >implying number wasn't number + 1
}
>mfw sum
