inane The lists are few and small, but each is printed twice inside the next.
>lurk moar
>implying xs isn't >list
>implying n isn't 0
>bump n < 40 {
    >implying both isn't >list
    >push both xs  >push both xs
    >implying xs wasn't both  >implying n wasn't n + 1
}
>mfw xs
