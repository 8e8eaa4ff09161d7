>mfw 1e-9
>mfw 2.5e3
>mfw -1.0e16
>mfw .5E+1
>mfw (>float >string 1.5e300) is 1.5e300
>mfw >length "a\r\n"
>implying thousand isn't >function{} >1e3.jpg
>mfw >thousand

inane These were a name and a remark before Floats had exponents.
>implying -2e2 isn't "a name"
>mfw -2e2
yes TIER: >mfw -3e3 degrees outside
100% accurate
