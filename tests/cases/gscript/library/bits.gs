inane Integers are endless two's complement, at every size.
>lurk moar
>mfw >items (>band -1 255) (>bor 5 2) (>bxor 5 -1) (>shl 1 70) (>shr -5 1)
>implying huge isn't (>shl 3 200) + 5
>mfw >items (>band huge 7) (>band (0 - huge) 7) (>shr huge 200) (>shr (0 - huge) 200)
>mfw >items ((>bxor huge -1) + huge) ((>bor (0 - huge) huge)) (>band (>shl -1 130) (>shl 5 129))
>mfw >items (>shl 0 huge) (>shr 9 huge) (>shr -9 huge) (>shr (0 - huge) 999) (>shl -1 63) (>shl 1 63)
>mfw >items (>shl -1 127) (>shl 1 127) (>shr (>shl -1 127) 127) (>shr -1 128)
>mfw >shl 1 -1
