>lurk moar
>mfw >sort >items 2.0 (>pow 2 70) -Infinity 2 0 -0.0 9007199254740993 9007199254740992.0
>mfw >sort >words "pears pear é Pear peartrees peartree ж z"
>mfw >sort >items (>items 1 (>items 2)) (>items 1 (>items 1 5)) (>items 0 true) (>list)
>mfw >sort >list

inane The function is asked once for each item, and may change the list.
>implying xs isn't >items 5 3 4 6
>mfw >sortby xs >function{x} { >write x  >pop xs  x % 2 }
>mfw xs
>mfw >sortby (>items 0 1 2) (>items "c" "a" "b")
>implying ring isn't >function{x} { >implying xs isn't >list  >push xs xs  >push xs x  xs }
>mfw >sort >items (>ring 2) (>ring 1)
>mfw >sort >items 1 NaN
