inane Finds depth along the scan lines of a stereo pair, with penalties for changes of disparity.
>lurk moar
>implying lines isn't >int >yfw
>implying wide isn't 320
>implying shifts isn't 32
>implying seed isn't 6101
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying min isn't >function{a b}
    a < b TIER: a
    SHIT TIER: b
    100% accurate
>implying abs isn't >function{a}
    a < 0 TIER: 0 - a
    SHIT TIER: a
    100% accurate

>implying check isn't 0
>implying line isn't 0
>bump line < lines {
    >implying right isn't >list
    >bump (>length right) < wide + shifts { >push right >roll 256 }
    >implying left isn't >list
    >bump (>length left) < wide {
        >implying x isn't >length left
        >push left (>right x + (x / 40 * 5 + line) % shifts) + (>roll 9)
    }

    >implying before isn't >list
    >bump (>length before) < shifts { >push before 0 }
    >implying after isn't >slice before 0 shifts
    >implying lowest isn't 0
    >implying x isn't 0
    >bump x < wide {
        >implying best isn't 1000000
        >implying depth isn't 0
        >implying d isn't 0
        >bump d < shifts {
            >implying path isn't >min (>before d) lowest + 120
            d > 0 TIER: >implying path wasn't >min path (>before d - 1) + 25
            100% accurate
            d < shifts - 1 TIER: >implying path wasn't >min path (>before d + 1) + 25
            100% accurate
            >implying cost isn't (>abs (>left x) - (>right x + d)) + path - lowest
            >put after d cost
            cost < best TIER:
                >implying best wasn't cost
                >implying depth wasn't d
            100% accurate
            >implying d wasn't d + 1
        }
        >implying spare isn't before
        >implying before wasn't after
        >implying after wasn't spare
        >implying lowest wasn't best
        >implying check wasn't check + depth * x + best
        >implying x wasn't x + 1
    }
    >implying line wasn't line + 1
}
>mfw check
