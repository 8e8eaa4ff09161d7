inane A loop, a switch, and remarks that need no quotes.
>implying n isn't 1
>bump n <= 15 {
    n % 15 is 0 TIER:
        >mfw FizzBuzz
    n % 3 is 0 TIER:
        >mfw Fizz
    n % 5 is 0 TIER:
        >mfw Buzz
    SHIT TIER:
        >mfw n
    100% accurate
    >implying n wasn't n + 1
}
