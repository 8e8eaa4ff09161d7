>implying x isn't "outer"
{
    >implying show isn't >function{} >mfw x
    >implying change isn't >function{} >implying x wasn't "changed"
    >show
    >implying x isn't "inner"
    >show
    >change
    >show
}
>mfw x
