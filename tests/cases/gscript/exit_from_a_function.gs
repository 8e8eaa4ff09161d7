>implying leave isn't >function{} { >mfw "leaving" gb2 /b/ }
>mfw 1 + >leave
