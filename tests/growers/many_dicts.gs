>lurk moar
>implying d isn't >dict
>bump true { >implying next isn't >dict  >put next 0 d  >implying d wasn't next }
