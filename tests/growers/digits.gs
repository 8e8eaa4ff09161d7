>implying number isn't 7
>bump true { >implying number wasn't number * number  >mfw >length >string number }
