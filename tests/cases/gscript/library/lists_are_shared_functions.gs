>lurk moar
>implying xs isn't >list
>implying same isn't xs
>implying copy isn't >slice xs 0 0
>push same 7
>mfw xs
>mfw copy
inane A function equals nothing, not even itself.
>mfw xs is xs
>mfw copy isn't >list
>implying apply isn't >function{f} >f 0
>mfw >apply xs
>mfw >apply >function{n} n + 1
inane The library's built-ins are values too.
>implying adder isn't push
>adder xs 8
>mfw >apply >function{i} >(get) xs i + 1
>mfw >(length) xs
inane Only a list that is inside itself is left out.
>push xs xs
>implying twice isn't >list
>push twice xs
>push twice xs
>mfw twice
>xs 3
