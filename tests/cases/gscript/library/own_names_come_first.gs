>implying early isn't >function{xs} >pop xs
>implying push isn't >function{a b c} a + b + c
>implying code isn't 5
>lurk moar;
>lurk moar
>mfw >push 1 2 3
>mfw code
>mfw >early >split "x y" " "
>implying get isn't >function{} "mine"
>mfw >get
