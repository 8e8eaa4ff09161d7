>implying apply isn't >function{f} >f 1
>mfw >apply int
>mfw >apply >function{a b} a
