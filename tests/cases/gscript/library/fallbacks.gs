>lurk moar
inane A later declaration wins, but only in the functions of its own scope.
>implying thrice isn't >function{x} >type x x x
>implying type isn't >function{a b c} a + b + c
>mfw >thrice 4
>implying shadow isn't >function{} {
    >implying fill isn't >fill 2 "a"
    gb2 fill
}
>implying pair isn't >function{} >items >fill 1 7 8
>mfw >items >shadow >pair

inane As a value, `items` still takes any number of operands.
>implying make isn't items
>mfw >make 1 2 3
>mfw >make

inane A fallback can be rebound like any built-in.
>implying rebind isn't >function{} >implying fill wasn't sub
>mfw >fill 3 1
>rebind
>mfw >fill 3 1
