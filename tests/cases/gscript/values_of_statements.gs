>mfw { 1 2 }
>mfw {}
>mfw { >implying x isn't 1 }
>mfw { >bump no 1 }
>mfw (no TIER: 1 100% accurate)
>mfw >>function{} { gb2
    "next line" }
>mfw (yes TIER: furthermore, no TIER: "no" SHIT TIER: "inner" 100% accurate 100% accurate)
>mfw >>function{} 1 + { gb2 3 }
