inane The innermost function is ten deep, and uses a value, a shared variable and its outermost's name.
>implying make isn't >function{step} {
    >implying total isn't 0
    >implying outer isn't >function{a} >function{} >function{} >function{} >function{} >function{}
        >function{} >function{} >function{} >function{} >function{n} {
            >implying total wasn't total + step * a
            n is 0 TIER: outer SHIT TIER: total 100% accurate
        }
    outer
}
>implying open isn't >function{f} >>>>>>>>>f;;;;;;;;;
>implying count isn't >open >(>make 2) 3
>implying again isn't >open >(>count 0) 50
>implying n isn't 1
>bump n < 5000 { >count n  >implying n wasn't n + 1 }
>mfw >again 1
>mfw >(>open >(>make 1) 1) 1
