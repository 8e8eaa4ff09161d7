{
    >implying show isn't >function{} yes TIER:
        >mfw about 5" of rain (or so; 2nd time
        >mfw nice {one}   inane but not this
        >mfw keep I'd like to interject not that Linux this
        >mfw later
    100% accurate
    >implying later isn't "declared below"
    >show
}
>>function{parameter} yes TIER: >mfw parameter 100% accurate 7
