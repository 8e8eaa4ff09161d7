inane Writes a web server's log as one text, then parses it to total the traffic and the failures.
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
>implying pages isn't >list
>bump (>length pages) < 2000 >push pages "/" + (>coin 1) + "/" + (>coin 2)
>implying statuses isn't >items 200 200 200 200 200 304 404 500
>implying rows isn't >list
>bump (>length rows) < size {
    >implying host isn't "host" + (>string (>rand 5000))
    >implying page isn't >get pages (>rand 2000)
    (>rand 4) is 0 TIER: >implying page wasn't page + "?id=" + (>string (>rand 1000))
    100% accurate
    >push rows (>join (>items host "GET" page (>get statuses (>rand 8)) (>rand 50000)) " ")
}
>implying text isn't >join rows "\n"

>implying traffic isn't >dict
>implying failures isn't >dict
>implying entries isn't >split text "\n"
>implying i isn't 0
>bump i < (>length entries) {
    >implying fields isn't >split (>get entries i) " "
    >implying host isn't >get fields 0
    >implying page isn't >get fields 2
    >implying mark isn't >find page "?"
    mark >= 0 TIER: >implying page wasn't >slice page 0 mark
    100% accurate
    (>int (>get fields 3)) >= 400 TIER: >put failures host (>getor failures host 0) + 1
    SHIT TIER: >put traffic page (>getor traffic page 0) + (>int (>get fields 4))
    100% accurate
    >implying i wasn't i + 1
}

>implying digest isn't >function{table} {
    >implying names isn't >sort (>keys table)
    >implying sum isn't 0
    >implying k isn't 0
    >bump k < (>length names) {
        >implying sum wasn't (sum * 31 + (>get table (>get names k))) % 1000000007
        >implying k wasn't k + 1
    }
    gb2 sum
}
>mfw (>digest traffic) + (>digest failures)
