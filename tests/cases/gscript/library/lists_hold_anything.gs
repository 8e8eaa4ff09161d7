>lurk moar
>implying xs isn't >list
>push xs forever alone
>push xs 1.5
>push xs "a \"b\"\n"
>push xs true
>push xs >pow 2 64
>push xs >function{a b} a
>push xs >list
>push xs forever alone
>mfw xs
>mfw >length xs
>mfw (>get xs 0) is forever alone
>mfw >pop xs
>mfw >length xs
>put xs 6 forever alone
>mfw >length xs
>mfw >slice xs 5 7
>mfw >add "items: " >slice xs 0 2
>mfw >length >string >list
