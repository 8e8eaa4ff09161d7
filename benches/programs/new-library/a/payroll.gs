inane Sorts staff by department, falling salary and name, and finds each department's median pay.
>lurk moar

>implying seed isn't 20231
>implying rand isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying syllables isn't >words "ba ko mi ru te zan lo fi nu sha ve dor pa gil wo en"
>implying coin isn't >function{count} {
    >implying word isn't ""
    >bump count > 0 {
        >implying word wasn't word + (>get syllables (>rand 16))
        >implying count wasn't count - 1
    }
    gb2 word
}

>implying size isn't >int >yfw
>implying departments isn't >words "sales kitchen garden library workshop stables post music"
>implying staff isn't >list
>implying id isn't 0
>bump id < size {
    >implying name isn't >coin 3
    >implying department isn't >get departments (>rand 8)
    >implying salary isn't 20000 + 50 * (>rand 1000)
    >push staff (>items id name department salary)
    >implying id wasn't id + 1
}

>implying ordered isn't >sortby staff >function{p} (>items (>get p 2) 0 - (>get p 3) (>get p 1))
>implying pay isn't >dict
>implying sum isn't 0
>implying i isn't 0
>bump i < size {
    >implying person isn't >get ordered i
    >implying department isn't >get person 2
    (>not (>has pay department)) TIER: >put pay department (>list)
    100% accurate
    >push (>get pay department) (>get person 3)
    >implying sum wasn't (sum * 31 + (>get person 0)) % 1000000007
    >implying i wasn't i + 1
}

>implying names isn't >sort (>keys pay)
>implying i wasn't 0
>bump i < (>length names) {
    >implying salaries isn't >get pay (>get names i)
    >implying sum wasn't (sum * 31 + (>get salaries (>length salaries) / 2)) % 1000000007
    >implying i wasn't i + 1
}
>mfw sum
