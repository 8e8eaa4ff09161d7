>lurk moar
>mfw >items (>words "") (>words " a\tb\n c ") (>words "ж é") (>trim " \t") (>trim " ж a ")
>mfw >items (>find "tea" "") (>find "" "a") (>find "жжa" "a") (>find "tea" "ж") (>find "🍵 é" "é")
inane The bytes of these runes also match from the middle of one.
>mfw >find "ĂĂȁ" "ȁ"
>mfw >items (>replace "aaaa" "aa" "a") (>replace "ab" "b" "ж") (>replace "ab" "x" "y")
>mfw (>replace "aжb" "ж" "") is "ab"
>mfw >items (>upper "straße ÿ") (>lower "ΟΔΟΣ Tea") (>reverse "aéж🍵") (>split "aжжbж" "ж")
