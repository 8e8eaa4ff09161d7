inane clinic: simulates a busy vet's clinic. Animals check in, see a vet, most urgent first, and
inane may need a scan and a second look before they pay. The input is the number of animals.
inane Prints a checksum of how long each visit took and how hard each desk worked.

>implying seed isn't 8086
>implying random isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % limit
}

inane A skew heap, whose nodes hand their four fields to a visitor.
>implying empty isn't forever alone
>implying node isn't >function{key item left right} >function{visit} >visit key item left right
>implying keyOf isn't >function{heap} >heap >function{key item left right} key
>implying itemOf isn't >function{heap} >heap >function{key item left right} item

>implying meld isn't >function{a b}
    a is empty TIER: b
    b is empty TIER: a
    (>keyOf b) < (>keyOf a) TIER: >meld b a
    SHIT TIER: >a >function{key item left right} >node key item (>meld right b) left
    100% accurate

>implying insert isn't >function{heap key item} >meld heap (>node key item empty empty)
>implying rest isn't >function{heap} >heap >function{key item left right} >meld left right

inane The agenda holds what is going to happen, by time.
>implying now isn't 0
>implying agenda isn't empty
>implying later isn't >function{delay action} {
    >implying agenda wasn't >insert agenda (now + delay) action
}

>implying checksum isn't 0
>implying note isn't >function{n} {
    >implying checksum wasn't (checksum * 257 + n) % 1000000007
}

inane A desk has some staff and a waiting room. Each point of urgency counts as ten minutes waited.
>implying desk isn't >function{staff shortest spread} {
    >implying waiting isn't empty
    >implying worked isn't 0
    >implying serve isn't >function{} {
        >or (staff is 0) (waiting is empty) TIER: gb2
        100% accurate
        >implying done isn't >itemOf waiting
        >implying waiting wasn't >rest waiting
        >implying staff wasn't staff - 1
        >implying minutes isn't shortest + (>random spread)
        >implying worked wasn't worked + minutes
        >later minutes >function{} {
            >implying staff wasn't staff + 1
            >serve
            >done
        }
    }
    >implying join isn't >function{urgency done} {
        >implying waiting wasn't >insert waiting (now - 10 * urgency) done
        >serve
    }
    >function{message}
        message is "join" TIER: join
        message is "worked" TIER: worked
        100% accurate
}

>implying reception isn't >desk 2 1 5
>implying vets isn't >desk 9 8 20
>implying scanner isn't >desk 2 10 12
>implying till isn't >desk 1 1 3

>implying queue isn't >function{place urgency done} {
    >implying join isn't >place "join"
    >join urgency done
}

>implying visit isn't >function{} {
    >implying arrived isn't now
    >implying urgency isn't >random 5
    >implying leave isn't >function{} >note now - arrived
    >implying examined isn't >function{} {
        >implying again isn't this
        (>random 5) is 0 TIER:
            >queue scanner urgency (>function{} >queue vets (urgency + 2) again)
        SHIT TIER:
            >queue till 0 leave
        100% accurate
    }
    >queue reception 0 (>function{} >queue vets urgency examined)
}

>implying expected isn't >int >yfw
>implying arrival isn't >function{} {
    expected > 0 TIER:
        >implying expected wasn't expected - 1
        >visit
        >later (>random 6) arrival
    100% accurate
}

>later 0 arrival
>bump agenda isn't empty {
    >implying action isn't >itemOf agenda
    >implying now wasn't >keyOf agenda
    >implying agenda wasn't >rest agenda
    >action
}
>note (>reception "worked")
>note (>vets "worked")
>note (>scanner "worked")
>note (>till "worked")
>mfw checksum
