inane Projects a fish stock by age class under many catch rates, and totals the landings.
>lurk moar
>implying seed isn't 83
>implying uniform isn't >function{} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed / 2147483647.0
}
>implying policies isn't >int >yfw
>implying ages isn't 30
>implying weight isn't >list
>implying eggs isn't >list
>implying survival isn't >list
>implying netted isn't >list
>implying stock isn't >list
>implying size isn't 0.1
>implying a isn't 0
>bump a < ages {
    >implying size wasn't size + 0.18 * (1.0 - size)
    >push weight 12.0 * size * size * size
    >push eggs (>get weight a) * a * a / (25.0 + a * a)
    >push survival 0.88 - 0.3 / (1.0 + a)
    >push netted a * a / (16.0 + a * a)
    >push stock 0.0
    >implying a wasn't a + 1
}
>implying weather isn't >list
>bump (>length weather) < 200 >push weather 0.5 + (>uniform)
>implying project isn't >function{rate} {
    >implying age isn't 0
    >bump age < ages {
        >put stock age 1000.0 / (1 + age)
        >implying age wasn't age + 1
    }
    >implying landed isn't 0.0
    >implying year isn't 0
    >bump year < 200 {
        >implying spawn isn't 0.0
        >implying age wasn't 0
        >bump age < ages {
            >implying caught isn't rate * (>get netted age) * (>get stock age)
            >implying landed wasn't landed + caught * (>get weight age)
            >put stock age (>get stock age) - caught
            >implying spawn wasn't spawn + (>get stock age) * (>get eggs age)
            >implying age wasn't age + 1
        }
        >implying age wasn't ages - 1
        >bump age > 0 {
            >put stock age (>get stock age - 1) * (>get survival age - 1)
            >implying age wasn't age - 1
        }
        >put stock 0 (>get weather year) * 1.5 * spawn / (1.0 + 0.001 * spawn)
        >implying year wasn't year + 1
    }
    gb2 landed
}
>implying total isn't 0
>implying policy isn't 1
>bump policy <= policies {
    >implying total wasn't total + (>floor >project 0.5 * policy / policies)
    >implying policy wasn't policy + 1
}
>mfw total
