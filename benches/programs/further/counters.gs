inane Closures that change what they captured: n rounds of fresh counters feed one lasting tally.
>implying counter isn't >function{count step} >function{} {
    >implying count wasn't count + step
    gb2 count
}
>implying tally isn't >function{} {
    >implying sum isn't 0
    gb2 >function{amount} {
        >implying sum wasn't (sum + amount) % 1000003
        gb2 sum
    }
}
>implying n isn't >int >yfw
>implying record isn't >tally
>implying tickets isn't >counter 0 1
>bump (>tickets) <= n {
    >implying slow isn't >counter (>record 0) % 100 3
    >implying fast isn't >counter 0 7
    >bump (>fast) < 200 {
        >record (>slow)
    }
}
>mfw >record 0
