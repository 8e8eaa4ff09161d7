>mfw (1
    + 2
    + 3)
>mfw 1 +
    2
>implying apply isn't >function{f} (>f 1
    2)
>mfw >apply add
inane In a block, line ends count again.
(>>function{say} {
    >say "one"
    >say "two"
} mfw)
>implying a-b isn't 5 >mfw a-b
