>lurk moar
>implying s isn't >pad "" 100000
>replace s " " s
