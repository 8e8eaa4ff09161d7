>mfw >add "pears: " 12
>mfw >add 1.5 " kg"
>mfw >add "" yes
>mfw >add forever alone "!"
>mfw >add "f = " >function{a b} a
>mfw >add >pow 10 20 " grains"
>implying join isn't add
>mfw >join 7 "up"
inane One site sees every pair of kinds, after it has become hot on numbers.
>implying sum isn't >function{a b} >add a b
>implying n isn't 0
>implying total isn't 0
>bump n < 9000 {
    >implying a isn't (>and n > 3000 n % 2 is 0) TIER: "é" SHIT TIER: n 100% accurate
    >implying b isn't (>and n > 6000 n % 3 is 0) TIER: "xy" SHIT TIER: 1 100% accurate
    >implying total wasn't >add total >length >string >sum a b
    >implying n wasn't >add n 1
}
>mfw total
>mfw >add yes 1
