>lurk moar
>implying text isn't "naïve ☃ 𝄞 text"
>mfw >slice text 0 5
>mfw (>slice text 10 14) is "text"
>mfw (>slice text 6 7) is "☃"
>mfw (>slice text 14 14) is ""
>mfw >code >slice text 8 9
>mfw (>char 119070) is >rune text 8
>implying long isn't text
>bump (>length long) < 1000 >implying long wasn't long + long
>implying rope isn't "<" + long + ">"
>implying other isn't "[" + long + "]"
>mfw >slice other 0 4
>mfw >slice other (>length other) - 3 >length other
>mfw >split "" ","
>mfw >split "--a----b--" "--"
>slice text 3 15
