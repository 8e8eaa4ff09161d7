inane Synthesises n plucked notes by the Karplus-Strong method, and sums their energy.
>lurk moar
>implying n isn't >int >yfw
>implying seed isn't 12345
>implying draw isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed
}
>implying uniform isn't >function{} (>draw) / 2147483647.0
>implying energy isn't 0.0
>implying note isn't 0
>bump note < n {
    >implying period isn't 50 + (>draw) % 350
    >implying wire isn't >list
    >bump (>length wire) < period >push wire (>uniform) - 0.5
    >implying tuning isn't 0.1 + 0.8 * (>uniform)
    >implying last isn't 0.0
    >implying lastIn isn't 0.0
    >implying lastOut isn't 0.0
    >implying t isn't 0
    >bump t < 22050 {
        >implying at isn't t % period
        >implying sample isn't >get wire at
        >implying damped isn't 0.498 * (sample + last)
        >implying lastOut wasn't tuning * (damped - lastOut) + lastIn
        >implying lastIn wasn't damped
        >implying last wasn't sample
        >put wire at lastOut
        >implying energy wasn't energy + sample * sample
        >implying t wasn't t + 1
    }
    >implying note wasn't note + 1
}
>mfw >floor energy * 1000.0
