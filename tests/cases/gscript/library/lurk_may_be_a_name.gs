>implying lurk isn't >function{word} >mfw word
>implying moar isn't "just a call"
>lurk moar
>list
