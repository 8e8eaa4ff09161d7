>implying depth isn't >function{n} n is 0 TIER: 0 SHIT TIER: 1 + >this n - 1 100% accurate
>mfw >depth 100000
