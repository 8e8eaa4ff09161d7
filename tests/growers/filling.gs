>lurk moar
>fill 1000000000 1.5
