inane Each comma is one byte, and each piece between two is a value.
>lurk moar
>implying text isn't ","
>bump true { >implying text wasn't text + text  >split text "," }
