>lurk moar
>lines
