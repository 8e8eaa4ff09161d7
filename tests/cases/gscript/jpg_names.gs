>implying cat isn't "the stem"
>implying early isn't >function{} { >cat.jpg
    "went on" }
>implying cat.jpg isn't >function{} >mfw "called"
>cat.jpg
>mfw >early
>mfw >>function{dog.jpg} { >dog.jpg 1; 2 } mfw
>mfw >>function{} >cat.jpg.jpg
>implying .jpg isn't "a name"
>mfw .jpg
>mfw >>function{} >early.jpg
yes TIER:
    >mfw early.jpg is missing
100% accurate
>mfw early.jpg
