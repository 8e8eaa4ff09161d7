>lurk moar
>implying xs isn't >list
>bump true >insert xs 0 1.5
