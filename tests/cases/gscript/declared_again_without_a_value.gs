{
    >implying x isn't 1
    >implying get isn't >function{} x
    >mfw >get
    >implying x
    >mfw >get
}
