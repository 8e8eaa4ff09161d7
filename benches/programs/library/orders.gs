inane Writes a long table of orders as text, then parses it and sums it up by town and product.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 1
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}
>implying invent isn't >function{} {
    >implying word isn't ""
    >implying left isn't 2 + (>roll 5) + >roll 6
    >bump left > 0 {
        >implying word wasn't word + >char 97 + >roll 26
        >implying left wasn't left - 1
    }
    word
}

>implying names isn't >list
>bump (>length names) < 300 >push names >invent
>implying rows isn't >list
>bump (>length rows) < size {
    >implying fields isn't >items (>length rows) (>names >roll 300) (>names >roll 40) (>roll 20)
    >push rows (>join fields ", ") + ", price=" + (>fixed (>roll 40000) / 4.0 2)
}
>implying rows isn't >split (>join rows "\n") "\n"

>implying towns isn't >dict
>implying i isn't 0
>bump i < >length rows {
    >implying fields isn't >split (>rows i) ","
    >implying town isn't >trim >fields 1
    >implying product isn't >trim >fields 2
    >implying price isn't >float >slice (>fields 4) (>find (>fields 4) "=") + 1 (>length >fields 4)
    >not >has towns town TIER: >put towns town >dict
    100% accurate
    >implying sales isn't >towns town
    >put sales product (>getor sales product 0.0) + price * >int >fields 3
    >implying i wasn't i + 1
}
>implying hash isn't 0
>implying order isn't >sort >keys towns
>bump (>length order) > 0 {
    >implying sales isn't >towns >pop order
    >implying products isn't >keys sales
    >implying sum isn't 0.0
    >bump (>length products) > 0 >implying sum wasn't sum + >sales >pop products
    >implying hash wasn't (hash * 31 + >floor sum) % 1000000007
}
>mfw hash
