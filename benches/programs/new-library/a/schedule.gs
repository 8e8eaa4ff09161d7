inane Orders jobs that depend on one another by name, and works out when each can finish.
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
>implying names isn't >list
>implying hours isn't >dict
>implying waiting isn't >dict
>implying followers isn't >dict
>implying ready isn't >list
>implying i isn't 0
>bump i < size {
    >implying name isn't (>coin 2) + "-" + (>string i)
    >implying needs isn't >min i (>rand 5)
    >put hours name 1 + (>rand 40)
    >put waiting name needs
    >put followers name (>list)
    needs is 0 TIER: >push ready name
    100% accurate
    >bump needs > 0 {
        >push (>get followers (>get names (>rand i))) name
        >implying needs wasn't needs - 1
    }
    >push names name
    >implying i wasn't i + 1
}

>implying earliest isn't >dict
>implying sum isn't 0
>bump (>length ready) > 0 {
    >implying job isn't >remove ready 0
    >implying finish isn't (>getor earliest job 0) + (>get hours job)
    >implying sum wasn't (sum * 31 + finish) % 1000000007
    >implying after isn't >get followers job
    >implying k isn't 0
    >bump k < (>length after) {
        >implying next isn't >get after k
        >put earliest next (>max finish (>getor earliest next 0))
        >put waiting next (>get waiting next) - 1
        (>get waiting next) is 0 TIER: >push ready next
        100% accurate
        >implying k wasn't k + 1
    }
}
>mfw sum
