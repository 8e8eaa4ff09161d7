>mfw >length ""
>mfw "two
lines"
>mfw "a\tb"
>mfw >rune "é→x" 1
>mfw "apple" < "apples"
>mfw "z" below "é"
>mfw mfw is mfw
