>lurk moar
>mfw >yfw
>mfw >lines
>mfw >lines
>save "menu.txt" "tea\nand cake"
>save "menu.txt" "thé"
>mfw >read "menu.txt"
>read "missing.txt"
