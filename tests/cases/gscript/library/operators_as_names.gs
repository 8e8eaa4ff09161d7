>lurk moar
>implying show isn't >function{} >mfw &&
>implying && isn't "declared later"
>show
>mfw no || yes
