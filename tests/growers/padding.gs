>lurk moar
>pad 1 1000000000
