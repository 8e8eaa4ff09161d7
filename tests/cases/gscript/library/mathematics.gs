>lurk moar
>implying least isn't -9223372036854775808
>mfw >items (>abs -4) (>abs -0.0) (>abs least) (>abs least * 2) (>abs -Infinity)
inane Of equals, and with NaN, the first is given, in its own type.
>mfw >items (>min 2 1.5) (>min 1 1.0) (>max 1.0 1) (>min 0.0 -0.0) (>min NaN 1) (>max 1 NaN) (>max "ash" "elm")
>mfw >max 9007199254740992.0 9007199254740993
>mfw >items (>gcd -12 18) (>gcd 0 0) (>gcd -7 0) (>gcd least 0) (>gcd least * 6 9) (>gcd 0 least * 2)
>mfw >items (>exp 0) (>log 1) (>log 0) (>log -1) (>sin 0) (>cos 0) (>atan2 0 -1)
>mfw >round (>log >pow 10 400) / (>log 10)

inane The same, once compiled, and then on operands that the code has not met.
>implying all isn't >function{x y} >items (>abs x) (>min x y) (>max x y) (>round 1000 * (>sin x) + (>atan2 x y))
>implying i isn't 0  >implying total isn't 0
>bump i < 3000 {
  >implying total wasn't total + (>gcd i - 1500 i % 7) + (>get (>all 9 - i % 20 3) i % 3)
  >implying i wasn't i + 1
}
>mfw total
>mfw >all -2.5 3
>mfw >all 0 0.0
>mfw >abs "four"
