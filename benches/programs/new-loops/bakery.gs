inane Plans each day's most profitable baking from limited stocks with the simplex method.
>lurk moar
>implying days isn't >int >yfw
>implying seed isn't 2024
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying stocks isn't 30
>implying goods isn't 45
>implying last isn't goods + stocks
>implying solve isn't >function{table} {
    >implying profit isn't >get table stocks
    >bump true {
        >implying enter isn't 0
        >implying j isn't 1
        >bump j < last {
            (>get profit j) < (>get profit enter) TIER: >implying enter wasn't j 100% accurate
            >implying j wasn't j + 1
        }
        (>get profit enter) > -0.000000001 TIER: gb2 >get profit last 100% accurate
        >implying leave isn't 0
        >implying tightest isn't Infinity
        >implying i isn't 0
        >bump i < stocks {
            >implying row isn't >get table i
            (>get row enter) > 0.000000001 TIER:
                >implying ratio isn't (>get row last) / (>get row enter)
                furthermore,
                ratio < tightest TIER:
                    >implying tightest wasn't ratio
                    >implying leave wasn't i
                100% accurate
            100% accurate
            >implying i wasn't i + 1
        }
        >implying pivotRow isn't >get table leave
        >implying pivot isn't >get pivotRow enter
        >implying j wasn't 0
        >bump j <= last {
            >put pivotRow j (>get pivotRow j) / pivot
            >implying j wasn't j + 1
        }
        >implying i wasn't 0
        >bump i <= stocks {
            i isn't leave TIER:
                >implying row isn't >get table i
                >implying factor isn't >get row enter
                >implying k isn't 0
                >bump k <= last {
                    >put row k (>get row k) - factor * (>get pivotRow k)
                    >implying k wasn't k + 1
                }
            100% accurate
            >implying i wasn't i + 1
        }
    }
}
>implying takings isn't 0.0
>implying day isn't 0
>bump day < days {
    >implying table isn't >list
    >bump (>length table) < stocks {
        >implying row isn't >list
        >bump (>length row) < goods >push row 0.1 + (>uniform)
        >bump (>length row) < last >push row 0.0
        >put row goods + (>length table) 1.0
        >push row 90.0 + 20.0 * (>uniform)
        >push table row
    }
    >implying prices isn't >list
    >bump (>length prices) < goods >push prices -1.0 - 0.2 * (>uniform)
    >bump (>length prices) <= last >push prices 0.0
    >push table prices
    >implying takings wasn't takings + (>solve table)
    >implying day wasn't day + 1
}
>mfw >round takings * 1000.0
