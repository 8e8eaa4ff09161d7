>lurk moar
>implying d isn't >dict
>bump true >put d (>length d) 0
