>lurk moar
>implying price isn't >function{weight} {
  >implying base isn't weight * 3
  base + 1
}
>implying quote isn't >function{weight} >price weight % 10
>implying tally isn't >function{} {
  >implying total isn't 0
  >function{amount} {
    >implying total wasn't total + amount
    total
  }
}
>implying note isn't >tally
>implying parcel isn't 0
>bump parcel < 3000 {
  >note >quote parcel
  >implying parcel wasn't parcel + 1
}
>mfw >note 0
