inane typeset: sets invented paragraphs in a justified column. Words are wrapped, long ones are
inane hyphenated after a vowel, and spare room is spread over the gaps. The input is the number
inane of paragraphs. Prints a checksum of the finished lines.

>implying seed isn't 1455
>implying random isn't >function{limit} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % limit
}

>implying vowels isn't "aeiou"
>implying consonants isn't "tnshrdlcmwfgpb"
>implying alphabet isn't " " + vowels + consonants + ",.-"

>implying find isn't >function{text letter} {
    >implying i isn't 0
    >bump i < (>length text) {
        (>rune text i) is letter TIER: gb2 i
        100% accurate
        >implying i wasn't i + 1
    }
    gb2 -1
}

>implying slice isn't >function{text from to} {
    >implying part isn't ""
    >bump from < to {
        >implying part wasn't part + (>rune text from)
        >implying from wasn't from + 1
    }
    gb2 part
}

>implying any isn't >function{letters} >rune letters (>random (>length letters))

>implying paragraph isn't >function{} {
    >implying text isn't ""
    >implying words isn't 30 + (>random 90)
    >bump words > 0 {
        >implying syllables isn't 1 + (>random 5)
        >bump syllables > 0 {
            >implying text wasn't text + (>any consonants)
            >implying text wasn't text + (>any vowels)
            >implying syllables wasn't syllables - 1
        }
        >implying words wasn't words - 1
        >implying mark isn't >random 12
        >or (words is 0) (mark is 0) TIER: >implying text wasn't text + ". "
        mark is 1 TIER: >implying text wasn't text + ", "
        SHIT TIER: >implying text wasn't text + " "
        100% accurate
    }
    gb2 text
}

inane Widens the gaps of a line, the leftmost ones first, until it fills the column.
>implying justify isn't >function{line gaps width} {
    >implying spare isn't width - (>length line)
    >implying wide isn't ""
    >implying i isn't 0
    >bump i < (>length line) {
        >implying letter isn't >rune line i
        >implying wide wasn't wide + letter
        letter is " " TIER:
            >implying extra isn't (spare + gaps - 1) / gaps
            >implying wide wasn't wide + (>slice "                    " 0 extra)
            >implying spare wasn't spare - extra
            >implying gaps wasn't gaps - 1
        100% accurate
        >implying i wasn't i + 1
    }
    gb2 wide
}

inane How many letters of a word may go before a hyphen, in this much room; 0 if none.
>implying hyphenate isn't >function{word room} {
    >implying cut isn't room - 1
    >bump cut >= 2 {
        >and (cut <= (>length word) - 3) ((>find vowels (>rune word (cut - 1))) >= 0) TIER: gb2 cut
        100% accurate
        >implying cut wasn't cut - 1
    }
    gb2 0
}

>implying wrap isn't >function{text width emit} {
    >implying line isn't ""
    >implying gaps isn't 0
    >implying start isn't 0
    >bump start < (>length text) {
        >implying end isn't start
        >bump (>rune text end) isn't " " { >implying end wasn't end + 1 }
        >implying word isn't >slice text start end
        >implying start wasn't end + 1
        >implying room isn't width - (>length line) - 1
        line is "" TIER:
            >implying line wasn't word
        (>length word) <= room TIER:
            >implying line wasn't line + " " + word
            >implying gaps wasn't gaps + 1
        SHIT TIER:
            >implying cut isn't >hyphenate word room
            furthermore,
            cut > 0 TIER:
                >implying line wasn't line + " " + (>slice word 0 cut) + "-"
                >implying gaps wasn't gaps + 1
            100% accurate
            >emit (>justify line gaps width)
            >implying line wasn't >slice word cut (>length word)
            >implying gaps wasn't 0
        100% accurate
    }
    >emit line
}

>implying checksum isn't 0
>implying record isn't >function{line} {
    >implying i isn't 0
    >bump i < (>length line) {
        >implying checksum wasn't (checksum * 29 + (>find alphabet (>rune line i)) + 1) % 1000000007
        >implying i wasn't i + 1
    }
    >implying checksum wasn't checksum * 29 % 1000000007
}

>implying count isn't >int >yfw
>bump count > 0 {
    >implying width isn't 36 + (>random 40)
    >wrap (>paragraph) width record
    >implying count wasn't count - 1
}
>mfw checksum
