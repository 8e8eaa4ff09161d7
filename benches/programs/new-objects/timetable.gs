inane Solves school timetables by backtracking, pruning each lesson's choices with rules.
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

>implying LESSONS isn't 14
>implying day isn't >function{slot} >get slot 0
>implying hour isn't >function{slot} >get slot 1
>implying filter isn't >function{xs test} {
    >implying kept isn't >list
    >implying i isn't 0
    >bump i < (>length xs) {
        (>test (>get xs i)) TIER: >push kept (>get xs i) 100% accurate
        >implying i wasn't i + 1
    }
    kept
}
>implying week isn't >list
>bump (>length week) < 12 >push week >record2 ((>length week) / 4) ((>length week) % 4)

inane A rule says whether two slots go together.
>implying apart isn't >function{a b} >or ((>day a) isn't (>day b)) ((>hour a) isn't (>hour b))
>implying otherDay isn't >function{a b} (>day a) isn't (>day b)
>implying earlier isn't >function{a b} (>day a) * 4 + (>hour a) < (>day b) * 4 + (>hour b)
>implying rested isn't >function{gap} >function{a b}
    (>day a) isn't (>day b) TIER: true
    SHIT TIER: >or ((>hour a) - (>hour b) > gap) ((>hour b) - (>hour a) > gap)
    100% accurate
>implying flipped isn't >function{rule} >function{a b} (>rule b a)

inane A lesson is (id, choices, links, slot); a link is (other lesson, rule).
>implying choices isn't >function{lesson} >get lesson 1
>implying links isn't >function{lesson} >get lesson 2
>implying isOpen isn't >function{lesson} (>get lesson 3) is forever alone
>implying connect isn't >function{a b rule} {
    >push (>links a) >record2 b rule
    >push (>links b) >record2 a (>flipped rule)
}
>implying school isn't >function{} {
    >implying lessons isn't >list
    >bump (>length lessons) < LESSONS {
        >implying id isn't >length lessons
        >implying lesson isn't >record4 id (>filter week >function{slot} (>roll 4) > 0) (>list) forever alone
        >implying i isn't 0
        >bump i < id {
            >implying other isn't >get lessons i
            >implying pick isn't >roll 20
            pick < 7 TIER: >connect other lesson apart
            pick < 9 TIER: >connect other lesson otherDay
            pick < 11 TIER: >connect other lesson earlier
            pick < 14 TIER: >connect other lesson (>rested 1 + (>roll 2))
            100% accurate
            >implying i wasn't i + 1
        }
        >push lessons lesson
    }
    lessons
}
>implying tightest isn't >function{lessons} {
    >implying best isn't forever alone
    >implying fewest isn't 99
    >implying i isn't 0
    >bump i < (>length lessons) {
        >implying lesson isn't >get lessons i
        (>and (>isOpen lesson) ((>length (>choices lesson)) < fewest)) TIER:
            >implying best wasn't lesson
            >implying fewest wasn't >length (>choices lesson)
        100% accurate
        >implying i wasn't i + 1
    }
    best
}
>implying prune isn't >function{lesson slot trail} {
    >implying i isn't 0
    >bump i < (>length (>links lesson)) {
        >implying link isn't >get (>links lesson) i
        >implying other isn't >get link 0
        >implying rule isn't >get link 1
        (>isOpen other) TIER: {
            >push trail >record2 other (>choices other)
            >put other 1 >filter (>choices other) >function{s} (>rule slot s)
            (>length (>choices other)) is 0 TIER: gb2 false 100% accurate
        }
        100% accurate
        >implying i wasn't i + 1
    }
    true
}
>implying restore isn't >function{trail} >bump (>length trail) > 0 {
    >implying saved isn't >pop trail
    >put (>get saved 0) 1 (>get saved 1)
}
>implying tries isn't 0
>implying solve isn't >function{lessons} {
    >implying lesson isn't >tightest lessons
    lesson is forever alone TIER: gb2 true 100% accurate
    >implying options isn't >choices lesson
    >implying i isn't 0
    >bump (>and (i < (>length options)) (tries < 300)) {
        >implying tries wasn't tries + 1
        >implying trail isn't >list
        >put lesson 3 (>get options i)
        (>prune lesson (>get options i) trail) TIER: {
            (>solve lessons) TIER: gb2 true 100% accurate
        }
        100% accurate
        >restore trail
        >implying i wasn't i + 1
    }
    >put lesson 3 forever alone
    false
}

>implying rounds isn't >int >yfw
>implying sum isn't 0
>bump rounds > 0 {
    >implying lessons isn't >school
    >implying tries wasn't 0
    (>solve lessons) TIER:
        >implying i isn't 0
        >bump i < LESSONS {
            >implying slot isn't >get (>get lessons i) 3
            >implying sum wasn't >mix sum (>day slot) * 4 + (>hour slot)
            >implying i wasn't i + 1
        }
    100% accurate
    >implying sum wasn't >mix sum tries
    >implying rounds wasn't rounds - 1
}
>mfw sum
