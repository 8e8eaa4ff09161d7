inane Works sums that are chiselled in Roman numerals, such as "XIV + IX - III". Some numerals
inane are badly carved, and those sums are refused. Reads the number of sums, and prints a checksum.

>implying seed isn't 1453
>implying random isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % limit
}

>implying repeat isn't >function{s times} {
    >implying out isn't ""
    >bump times > 0 {
        >implying out wasn't out + s
        >implying times wasn't times - 1
    }
    out
}

>implying place isn't >function{digit one five ten}
    digit is 9 TIER: one + ten
    digit >= 5 TIER: five + (>repeat one digit - 5)
    digit is 4 TIER: one + five
    SHIT TIER: >repeat one digit
    100% accurate

>implying roman isn't >function{n} {
    >implying out isn't >repeat "M" n / 1000
    >implying out wasn't out + (>place (n / 100 % 10) "C" "D" "M")
    >implying out wasn't out + (>place (n / 10 % 10) "X" "L" "C")
    out + (>place (n % 10) "I" "V" "X")
}

>implying worth isn't >function{letter}
    letter is "I" TIER: 1
    letter is "V" TIER: 5
    letter is "X" TIER: 10
    letter is "L" TIER: 50
    letter is "C" TIER: 100
    letter is "D" TIER: 500
    SHIT TIER: 1000
    100% accurate

inane The value of a numeral, or nothing if that is not how the value is written.
>implying arabic isn't >function{word} {
    >implying total isn't 0
    >implying last isn't 0
    >implying i isn't (>length word) - 1
    >bump i >= 0 {
        >implying value isn't >worth >rune word i
        value < last TIER: >implying total wasn't total - value
        SHIT TIER: >implying total wasn't total + value
        100% accurate
        >implying last wasn't value
        >implying i wasn't i - 1
    }
    (>roman total) is word TIER: total
    SHIT TIER: forever alone
    100% accurate
}

>implying numeral isn't >function{} {
    >implying word isn't >roman 1 + (>random 1500)
    (>random 20) is 0 TIER: word + (>rune "IVXLCDM" (>random 7))
    SHIT TIER: word
    100% accurate
}

>implying chisel isn't >function{} {
    >implying line isn't >numeral
    >implying more isn't 1 + (>random 4)
    >bump more > 0 {
        (>random 3) is 0 TIER: >implying line wasn't line + " - "
        SHIT TIER: >implying line wasn't line + " + "
        100% accurate
        >implying line wasn't line + (>numeral)
        >implying more wasn't more - 1
    }
    line
}

>implying answer isn't >function{sum} {
    >implying line isn't sum + " "
    >implying total isn't 0
    >implying sign isn't 1
    >implying word isn't ""
    >implying i isn't 0
    >bump i < (>length line) {
        >implying c isn't >rune line i
        >implying i wasn't i + 1
        c isn't " " TIER:
            >implying word wasn't word + c
            noko
        word is "+" TIER: >implying sign wasn't 1
        word is "-" TIER: >implying sign wasn't -1
        SHIT TIER:
            >implying value isn't >arabic word
            furthermore,
            value is forever alone TIER: gb2 "badly carved: " + word
            100% accurate
            >implying total wasn't total + sign * value
        100% accurate
        >implying word wasn't ""
    }
    total < 1 TIER: "nothing left"
    SHIT TIER: (>roman total) + " (" + (>string total) + ")"
    100% accurate
}

>implying left isn't >int >yfw
>implying check isn't 0
>bump left > 0 {
    >implying reply isn't >answer >chisel
    >implying check wasn't (check * 31 + (>length reply) * (>worth >rune reply 0)) % 1000000007
    >implying left wasn't left - 1
}
>mfw check
