{
    >implying factorial isn't >function{n} n < 2 TIER: 1 SHIT TIER: n * >factorial n - 1 100% accurate
    >mfw >factorial 5
    >implying even isn't >function{n} n is 0 TIER: yes SHIT TIER: >odd n - 1 100% accurate
    >implying odd isn't >function{n} n is 0 TIER: no SHIT TIER: >even n - 1 100% accurate
    >mfw >even 10
    inane A function's own name is a variable like any other.
    >implying again isn't >function{} >again
    >implying first isn't again
    >implying again wasn't >function{} "replaced"
    >mfw >first
}
