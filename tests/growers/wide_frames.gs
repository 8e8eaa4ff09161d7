inane Each frame keeps sixty numbers across its call.
>implying f isn't >function{n} {
    n is 0 TIER: gb2 0 100% accurate
    >implying a0 isn't n * 2 >implying a1 isn't n * 3 >implying a2 isn't n * 4
    >implying a3 isn't n * 5 >implying a4 isn't n * 6 >implying a5 isn't n * 7
    >implying a6 isn't n * 8 >implying a7 isn't n * 9 >implying a8 isn't n * 10
    >implying a9 isn't n * 11 >implying a10 isn't n * 12 >implying a11 isn't n * 13
    >implying a12 isn't n * 14 >implying a13 isn't n * 15 >implying a14 isn't n * 16
    >implying a15 isn't n * 17 >implying a16 isn't n * 18 >implying a17 isn't n * 19
    >implying a18 isn't n * 20 >implying a19 isn't n * 21 >implying a20 isn't n * 22
    >implying a21 isn't n * 23 >implying a22 isn't n * 24 >implying a23 isn't n * 25
    >implying a24 isn't n * 26 >implying a25 isn't n * 27 >implying a26 isn't n * 28
    >implying a27 isn't n * 29 >implying a28 isn't n * 30 >implying a29 isn't n * 31
    >implying a30 isn't n * 32 >implying a31 isn't n * 33 >implying a32 isn't n * 34
    >implying a33 isn't n * 35 >implying a34 isn't n * 36 >implying a35 isn't n * 37
    >implying a36 isn't n * 38 >implying a37 isn't n * 39 >implying a38 isn't n * 40
    >implying a39 isn't n * 41 >implying a40 isn't n * 42 >implying a41 isn't n * 43
    >implying a42 isn't n * 44 >implying a43 isn't n * 45 >implying a44 isn't n * 46
    >implying a45 isn't n * 47 >implying a46 isn't n * 48 >implying a47 isn't n * 49
    >implying a48 isn't n * 50 >implying a49 isn't n * 51 >implying a50 isn't n * 52
    >implying a51 isn't n * 53 >implying a52 isn't n * 54 >implying a53 isn't n * 55
    >implying a54 isn't n * 56 >implying a55 isn't n * 57 >implying a56 isn't n * 58
    >implying a57 isn't n * 59 >implying a58 isn't n * 60 >implying a59 isn't n * 61
    (>f n - 1) +
    a0 + a1 + a2 + a3 + a4 + a5 + a6 + a7 + a8 + a9 + a10 + a11 + a12 + a13 + a14 +
    a15 + a16 + a17 + a18 + a19 + a20 + a21 + a22 + a23 + a24 + a25 + a26 + a27 + a28 + a29 +
    a30 + a31 + a32 + a33 + a34 + a35 + a36 + a37 + a38 + a39 + a40 + a41 + a42 + a43 + a44 +
    a45 + a46 + a47 + a48 + a49 + a50 + a51 + a52 + a53 + a54 + a55 + a56 + a57 + a58 + a59
}
>f 2000
>mfw >f 240000
