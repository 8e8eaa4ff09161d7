inane Two comments
inane in a row.
>implying area isn't >function{width height} {
    >implying product isn't width * height
    product < 0 TIER:
        >mfw that's "odd
    SHIT TIER:
        >this 0 - width height
    100% accurate
}
>implying side isn't 3
>mfw >pow >sqrt side 2
>mfw >add 1
    >sqrt side; + 1
