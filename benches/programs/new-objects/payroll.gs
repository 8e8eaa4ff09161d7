inane Works out weekly payslips from shifts, with a rule book of premiums, allowances and taxes.
>lurk moar

>implying seed isn't 20931
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    seed % n
}
>implying mix isn't >function{h v} (h * 31 + v) % 1000000007
>implying record2 isn't >function{a b} {
    >implying r isn't >list
    >push r a
    >push r b
    r
}
>implying record4 isn't >function{a b c d} {
    >implying r isn't >list
    >push r a
    >push r b
    >push r c
    >push r d
    r
}

>implying fold isn't >function{xs start step} {
    >implying acc isn't start
    >implying i isn't 0
    >bump i < (>length xs) {
        >implying acc wasn't >step acc (>get xs i)
        >implying i wasn't i + 1
    }
    acc
}
>implying filter isn't >function{xs test} >fold xs (>list) >function{kept x} {
    (>test x) TIER: >push kept x 100% accurate
    kept
}
>implying sumBy isn't >function{xs f} >fold xs 0 >function{acc x} acc + (>f x)
>implying min isn't >function{a b} a < b TIER: a SHIT TIER: b 100% accurate

inane Shifts, workers and payslip lines
>implying day isn't >function{s} >get s 0
>implying begins isn't >function{s} >get s 1
>implying hours isn't >function{s} >get s 2
>implying site isn't >function{s} >get s 3
>implying grade isn't >function{w} >get w 0
>implying rate isn't >function{w} >get w 1
>implying member isn't >function{w} >get w 2
>implying shifts isn't >function{w} >get w 3
>implying label isn't >function{line} >get line 0
>implying amount isn't >function{line} >get line 1
>implying hire isn't >function{} {
    >implying week isn't >list
    >implying d isn't 0
    >bump d < 7 {
        (>roll 4) > 0 TIER: >push week >record4 d (>roll 24) (4 + (>roll 8)) (>roll 5) 100% accurate
        >implying d wasn't d + 1
    }
    >record4 (>roll 4) (1200 + (>roll 2400)) ((>roll 3) is 0) week
}

inane Conditions
>implying both isn't >function{p q} >function{x} (>p x) TIER: (>q x) SHIT TIER: false 100% accurate
>implying either isn't >function{p q} >function{x} (>p x) TIER: true SHIT TIER: (>q x) 100% accurate
>implying unless isn't >function{p} >function{x} >not (>p x)
>implying atLeast isn't >function{field n} >function{x} (>field x) >= n
>implying weekend isn't >atLeast day 5
>implying night isn't >either (>atLeast begins 20) (>unless (>atLeast begins 5))
>implying remote isn't >atLeast site 3

inane A rule takes a worker and the slip so far, and gives an amount in cents.
>implying premium isn't >function{test percent} >function{w slip}
    (>sumBy (>filter (>shifts w) test) hours) * (>rate w) * percent / 100
>implying allowance isn't >function{test cents} >function{w slip}
    (>length (>filter (>shifts w) test)) * cents
>implying overtime isn't >function{limit} >function{w slip} {
    >implying worked isn't >sumBy (>shifts w) hours
    (worked - (>min worked limit)) * (>rate w) / 2
}
>implying only isn't >function{test rule} >function{w slip}
    (>test w) TIER: (>rule w slip)
    SHIT TIER: 0
    100% accurate
>implying capped isn't >function{limit rule} >function{w slip} >min limit (>rule w slip)
>implying share isn't >function{percent} >function{w slip} (>sumBy slip amount) * percent / 100
>implying deduct isn't >function{rule} >function{w slip} 0 - (>rule w slip)
>implying banded isn't >function{bands} >function{w slip} {
    >implying gross isn't >sumBy slip amount
    >sumBy bands >function{band} (gross - (>min gross (>get band 0))) * (>get band 1) / 100
}

>implying bands isn't >list
>push bands >record2 25000 15
>push bands >record2 80000 10
>push bands >record2 140000 12
>implying book isn't >list
>implying enact isn't >function{name rule} >push book >record2 name rule
>enact "basic" >premium (>atLeast hours 0) 100
>enact "weekend" >premium (>both weekend (>unless night)) 40
>enact "night" >premium night 30
>enact "overtime" >only (>unless (>atLeast grade 3)) (>overtime 38)
>enact "meals" >allowance (>either (>atLeast hours 10) (>both night remote)) 850
>enact "travel" >capped 4000 (>allowance remote 1500)
>enact "seniority" >only (>atLeast grade 2) (>share 4)
>enact "pension" >deduct (>capped 7000 (>share 5))
>enact "tax" >deduct (>banded bands)
>enact "guild dues" >only member (>deduct (>capped 900 (>share 1)))

>implying payslip isn't >function{w} >fold book (>list) >function{slip entry} {
    >implying rule isn't >get entry 1
    >implying cents isn't >rule w slip
    cents isn't 0 TIER: >push slip >record2 (>get entry 0) cents 100% accurate
    slip
}

>implying workers isn't >int >yfw
>implying sum isn't 0
>bump workers > 0 {
    >implying slip isn't >payslip >hire
    >implying sum wasn't >mix sum (>sumBy slip amount)
    >implying sum wasn't >mix sum (>sumBy slip >function{line} >length (>label line))
    >implying workers wasn't workers - 1
}
>mfw sum
