inane Big numbers: a checksum of the first n digits of pi, from a spigot.
>implying n isn't >int >yfw
>implying numerator isn't 1
>implying carried isn't 0
>implying denominator isn't 1
>implying k isn't 0
>implying checksum isn't 0
>bump n > 0 {
    >implying k wasn't k + 1
    >implying carried wasn't (carried + numerator * 2) * (2 * k + 1)
    >implying denominator wasn't denominator * (2 * k + 1)
    >implying numerator wasn't numerator * k
    numerator > carried TIER: noko 100% accurate
    >implying digit isn't (numerator * 3 + carried) / denominator
    digit isn't (numerator * 4 + carried) / denominator TIER: noko 100% accurate
    >implying checksum wasn't (checksum * 10 + digit) % 1000000007
    >implying carried wasn't (carried - denominator * digit) * 10
    >implying numerator wasn't numerator * 10
    >implying n wasn't n - 1
}
>mfw checksum
