>implying trace isn't >function{label value} { >mfw label value }
>mfw >(>trace "callee" add) (>trace "left" 1) (>trace "right" 2)
>implying x isn't 1
>mfw x + { >implying x wasn't 10 x }
