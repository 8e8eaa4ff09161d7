inane Compiled code writes short numbers itself, and must agree with joining them.
>lurk moar
>implying numbers isn't >items 0 7 10 99 100 4096 99999 100000 999999 1000000 9999999 10000000 123456789012
>implying round isn't 0
>bump round < 26 {
    >implying n isn't (>numbers round % 13) * (1 - (round - round % 13) / 13 * 2)
    >assert (>string n) is (>join (>items n) "")
    >mfw (>string n) + "," + >string n + 1
    >implying round wasn't round + 1
}
