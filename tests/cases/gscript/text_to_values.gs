>mfw >int " -12 "
>mfw >int "123456789012345678901234567890"
>mfw >int "2.5"
>mfw >int 2.5
>mfw >float >string 10000000000000000.0
>mfw >float "-Infinity"
>mfw >float "2"
>mfw >bool "on"
>mfw >bool no
>mfw (>string forever alone) + "!"
>mfw >string >function 1
