inane Higher-order calls: n rounds of map, filter and fold over a list of 500 pairs, each a closure.
>implying nil isn't forever alone
>implying pair isn't >function{first rest} >function{pick} >pick first rest
>implying head isn't >function{list} >list >function{first rest} first
>implying tail isn't >function{list} >list >function{first rest} rest
>implying compose isn't >function{f g} >function{x} >f (>g x)
>implying range isn't >function{from to}
    from > to TIER: nil
    SHIT TIER: >pair from >range from + 1 to
    100% accurate
>implying map isn't >function{f list}
    list is nil TIER: nil
    SHIT TIER: >pair (>f >head list) >map f >tail list
    100% accurate
>implying filter isn't >function{keep list}
    list is nil TIER: nil
    (>keep >head list) TIER: >pair (>head list) >filter keep >tail list
    SHIT TIER: >filter keep >tail list
    100% accurate
>implying fold isn't >function{f sum list}
    list is nil TIER: sum
    SHIT TIER: >fold f (>f sum >head list) >tail list
    100% accurate
>implying n isn't >int >yfw
>implying numbers isn't >range 1 500
>implying total isn't 0
>bump n > 0 {
    >implying shift isn't n
    >implying change isn't >compose (>function{x} x * x % 1009) (>function{x} x + shift)
    >implying evens isn't >filter (>function{x} x % 2 is 0) >map change numbers
    >implying total wasn't >fold (>function{a b} a + b) total evens
    >implying n wasn't n - 1
}
>mfw total
