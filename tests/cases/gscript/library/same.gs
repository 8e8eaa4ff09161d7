>lurk moar
>implying ring isn't >function{x} { >implying xs isn't >items x;  >push xs xs  xs }
>implying pair isn't >function{a b} { >implying d isn't >dict  >put d a 1  >put d b (>ring 1)  d }
>implying nest isn't >function{n} {
    >implying xs isn't >list
    >bump n > 0 { >implying xs wasn't >items xs;  >implying n wasn't n - 1 }
    xs
}
>mfw >items (>same (>ring 1) (>ring 1.0)) (>same (>ring 1) (>ring 2)) (>same 1 1.0) (>same "1" 1)
>mfw >items (>same (>pair 1 1) (>pair 1.0 1)) (>same (>pair 1 2) (>pair 2 1)) (>same (>list) (>dict))
>implying a isn't >pair "x" "y"
>put a "x" >remove a "x"
>mfw >items (>keys a) (>same a (>pair "x" "y"))
>implying odd isn't >items NaN
>mfw >items (>same odd odd) (>identical odd odd) (>identical NaN NaN) (>identical "a" "a")
>mfw >items (>same ring ring) (>same ring pair) (>identical (>list) (>list))
>mfw >items (>same (>nest 2000) (>nest 2000)) (>same (>nest 2000) (>nest 2001))
