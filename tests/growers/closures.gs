>implying keep isn't >function{rest} >function{} rest
>implying all isn't 0
>bump true >implying all wasn't >keep all
