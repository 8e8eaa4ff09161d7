>lurk moar
>mfw >items (>fixed 0.5 0) (>fixed 1.5 0) (>fixed 0.125 2) (>fixed 0.375 2) (>fixed 2.675 2)
>mfw >items (>fixed -7 1) (>fixed 7 0) (>fixed (>pow 10 20) 1) (>fixed -0.04 1) (>fixed NaN 2)
>mfw >length >fixed 0.1 70000
>mfw >items (>pad 42 4) (>pad "ж" -3) (>pad "ж" 2) (>pad "long" 2) (>pad (>items "a") 10)
>mfw >items (>join (>list) "-") (>join (>items 1 "é" 2.0 (>items "a") forever alone) "ж")
