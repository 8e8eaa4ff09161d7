>lurk moar
>implying d isn't >dict
inane Numbers meet by their exact values, and the first spelling stays.
>put d 1.0 "a"  >put d 1 "b"  >put d -0.0 "c"  >put d 0 "d"  >put d false "e"
>put d (>pow 2 70) "f"  >put d (>pow 2.0 70) "g"  >put d (>pow 2 70) + 1 "h"
>mfw d

inane A list counts by the items that it had, at any depth.
>implying d isn't >dict
>implying inner isn't >items 1 2
>implying outer isn't >items inner "x"
>put d inner 1  >put d outer 2  >put d (>items 3.0 4) 3  >put d (>list) 4
>put inner 0 -9
>push (>get (>get (>keys d) 1) 0) 7
>mfw d
>mfw >items (>d >items 1.0 2) (>d >items 3 4) (>d >items (>items 1 2.0) "x") (>has d outer)

inane A string is one key however it was put together.
>implying long isn't >pad "" 400
>put d (long + "a") + "b" 5
>mfw >d long + "ab"

inane One list may stand in countless places.
>implying twice isn't >list
>implying i isn't 0
>bump i < 80 { >implying twice wasn't >items twice twice;  >implying i wasn't i + 1 }
>put d twice 6
>mfw >d >pop >keys d
>push twice twice
>has d twice
