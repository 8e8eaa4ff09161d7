inane A Boolean takes one byte in a list, and many more while it is being sorted.
>lurk moar
>sort >fill 6000000 true
