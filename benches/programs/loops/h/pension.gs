inane Works backwards through the years to find how much a saver should spend at each level of wealth.
>lurk moar
>implying years isn't >int >yfw
>implying levels isn't 200
>implying step isn't 0.5
>implying patience isn't 0.96

>implying growth isn't >list
>implying chance isn't >list
>implying k isn't 0
>bump k < 5 {
    >push growth 0.87 + 0.08 * k
    >push chance (5 + k * (4 - k)) / 35.0
    >implying k wasn't k + 1
}

inane The worth of any wealth, read off the grid by straight lines.
>implying lookup isn't >function{worth wealth} {
    >implying place isn't wealth / step
    >implying cell isn't >floor place
    cell >= levels - 1 TIER: >get worth levels - 1
    SHIT TIER: (>worth cell) + (place - cell) * ((>worth cell + 1) - (>worth cell))
    100% accurate
}

>implying worth isn't >list
>bump (>length worth) < levels { >push worth >sqrt (>length worth) * step }

>implying choices isn't 0
>implying year isn't 0
>bump year < years {
    >implying wage isn't 1.0 + (year % 9) * 0.25
    >implying earlier isn't >list
    >implying have isn't 0
    >bump have < levels {
        >implying best isn't -1.0
        >implying choice isn't 0
        >implying keep isn't 0
        >bump keep <= have {
            >implying hope isn't 0.0
            >implying s isn't 0
            >bump s < (>length growth) {
                >implying hope wasn't hope + (>chance s) * (>lookup worth keep * step * (>growth s) + wage)
                >implying s wasn't s + 1
            }
            >implying value isn't (>sqrt (have - keep) * step) + patience * hope
            value > best TIER:
                >implying best wasn't value
                >implying choice wasn't keep
            100% accurate
            >implying keep wasn't keep + 1
        }
        >push earlier best
        >implying choices wasn't choices + choice
        >implying have wasn't have + 1
    }
    >implying worth wasn't earlier
    >implying year wasn't year + 1
}
>mfw choices + (>floor (>worth 100) * 1000000.0)
