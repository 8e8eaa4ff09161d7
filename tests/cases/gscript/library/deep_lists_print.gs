>lurk moar
>implying nest isn't >list
>implying n isn't 0
>bump n < 50000 {
    >implying outer isn't >list
    >push outer nest
    >implying nest wasn't outer
    >implying n wasn't n + 1
}
>mfw >length >string nest
