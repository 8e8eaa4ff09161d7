inane The dict keeps its own copy of each key.
>lurk moar
>implying key isn't >fill 10000 1000
>implying d isn't >dict
>bump true { >put key 0 >length d  >put d key 0 }
