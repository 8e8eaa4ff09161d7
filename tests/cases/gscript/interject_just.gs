I'd just like to interject for a moment: GNU/Linux
>mfw "hidden" is not Linux
>mfw (1 I’d just
like to interject. Linux + 1)
>implying I'd isn't 3
>implying just isn't 4
>mfw >add I'd just
