inane Plans a sawmill's most profitable mix of products for each week, by the simplex method.
>lurk moar
>implying weeks isn't >int >yfw
>implying limits isn't 60
>implying products isn't 90
>implying last isn't products + limits
>implying seed isn't 2203
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
inane One row for each limit, then the row of profits; the last column is the stock.
>implying tableau isn't >function{} {
    >implying rows isn't >list
    >bump (>length rows) <= limits {
        >implying r isn't >length rows
        >implying row isn't >list
        >bump (>length row) < products {
            r < limits TIER: >push row 1.0 + (>roll 900) / 100.0
            SHIT TIER: >push row -20.0 - (>roll 300) / 100.0
            100% accurate
        }
        >bump (>length row) <= last { >push row 0.0 }
        r < limits TIER:
            >put row products + r 1.0
            >put row last 1000.0 + (>roll 100)
        100% accurate
        >push rows row
    }
    gb2 rows
}
>implying pivot isn't >function{rows leave enter} {
    >implying lead isn't >get rows leave
    >implying scale isn't >get lead enter
    >implying j isn't 0
    >bump j <= last {
        >put lead j (>lead j) / scale
        >implying j wasn't j + 1
    }
    >implying i isn't 0
    >bump i <= limits {
        i isn't leave TIER:
            >implying row isn't >get rows i
            >implying factor isn't >get row enter
            >implying j wasn't 0
            >bump j <= last {
                >put row j (>row j) - factor * (>lead j)
                >implying j wasn't j + 1
            }
        100% accurate
        >implying i wasn't i + 1
    }
}
>implying solve isn't >function{rows} >bump true {
    >implying profit isn't >get rows limits
    >implying enter isn't 0
    >implying j isn't 1
    >bump j < last {
        (>profit j) < (>profit enter) TIER: >implying enter wasn't j 100% accurate
        >implying j wasn't j + 1
    }
    (>profit enter) > -0.000001 TIER: gb2 (>profit last) 100% accurate
    >implying leave isn't 0
    >implying tightest isn't Infinity
    >implying i isn't 0
    >bump i < limits {
        >implying use isn't >get (>rows i) enter
        >and use > 0.000001 (>get (>rows i) last) < tightest * use TIER:
            >implying tightest wasn't (>get (>rows i) last) / use
            >implying leave wasn't i
        100% accurate
        >implying i wasn't i + 1
    }
    >pivot rows leave enter
}
>implying total isn't 0.0
>bump weeks > 0 { >implying total wasn't total + (>solve >tableau)  >implying weeks wasn't weeks - 1 }
>mfw >floor total * 1000.0
