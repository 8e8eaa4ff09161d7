>implying twice isn't >function{n} >(n * 2).jpg
>implying pick isn't >function(n) {
    n is 0 TIER: >n.jpg
    n is 1 TIER: >"text".jpg >mfw "unreached"
    n is 2 TIER: >12.jpg
    n is 3 TIER: >-1.5.jpg
    n is 4 TIER: >yes.jpg
    n is 5 TIER: >forever alone.jpg
    n is 6 TIER: >this.jpg
    n is 7 TIER: >{ n + 1 }.jpg
    n is 8 TIER: >>twice n.jpg
    n is 9 TIER: >>twice 9;.jpg
    n is 10 TIER: >>function{a b} a.jpg
    n is 11 TIER: >n .jpg
    n is 12 TIER: >add.jpg
    n is 13 TIER: >bump yes { >"from a loop".jpg }
    100% accurate
    "fell through"
}
>implying n isn't 0
>bump n < 15 { >mfw >pick n  >implying n wasn't n + 1 }
>implying down isn't >function{n} { n is 0 TIER: >"landed".jpg 100% accurate  >(>down n - 1).jpg }
>mfw >down 300000
>0.jpg
>mfw "unreached"
