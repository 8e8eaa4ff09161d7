>lurk moar
>join (>fill 1000 >pad 0 1000000) ""
