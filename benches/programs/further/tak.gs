inane Recursion with three operands, ending in a tail call: Takeuchi's function.
>implying tak isn't >function{x y z}
    y < x TIER: >tak (>tak x - 1 y z) (>tak y - 1 z x) (>tak z - 1 x y)
    SHIT TIER: z
    100% accurate
>implying n isn't >int >yfw
>mfw >tak n (2 * n / 3) (n / 3)
