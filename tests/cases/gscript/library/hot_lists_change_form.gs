>lurk moar
>implying stack isn't >list
>implying churn isn't >function{item} {
    >implying n isn't 0
    >implying kept isn't 0
    >bump n < 3000 {
        >push stack item
        >push stack n
        >put stack 0 >pop stack
        (>stack (>length stack) - 1) is item TIER: >implying kept wasn't kept + 1
        100% accurate
        >implying n wasn't n + 1
    }
    kept
}
>mfw >churn 7
>mfw >churn true
>mfw >churn forever alone
>mfw >churn "text"
>mfw >length stack
>bump true >pop stack
