inane Rebuilds a picture from its shadows at thirty angles by repeated back projection and sums the misfit.
>lurk moar
>implying passes isn't >int >yfw
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}
>implying side isn't 48
>implying bins isn't 72
>implying angles isn't 30
inane adds the image to the shadow, or smears the shadow back over the image
>implying sweep isn't >function{image shadow c s forward} {
    >implying y isn't 0
    >bump y < side {
        >implying x isn't 0
        >bump x < side {
            >implying t isn't (x - 23.5) * c + (y - 23.5) * s + 35.5
            >implying bin isn't >floor t
            >implying part isn't t - bin
            >implying p isn't y * side + x
            forward TIER:
                >put shadow bin (>get shadow bin) + (1.0 - part) * (>get image p)
                >put shadow bin + 1 (>get shadow bin + 1) + part * (>get image p)
            SHIT TIER:
                >put image p (>get image p) + (1.0 - part) * (>get shadow bin) + part * (>get shadow bin + 1)
            100% accurate
            >implying x wasn't x + 1
        }
        >implying y wasn't y + 1
    }
}
>implying phantom isn't >filled side * side 0.0
>implying guess isn't >filled side * side 0.0
>implying p isn't 0
>bump p < side * side {
    >implying dx isn't p % side - 22
    >implying dy isn't p / side - 26
    dx * dx + dy * dy < 30 TIER: >put phantom p 2.0
    dx * dx + 2 * dy * dy < 400 TIER: >put phantom p 1.0
    100% accurate
    >implying p wasn't p + 1
}
>implying misfit isn't 0.0
>implying pass isn't 0
>bump pass < passes {
    >implying a isn't 0
    >bump a < angles {
        >implying slope isn't 2.0 * a / angles - 1.0
        >implying c isn't (1.0 - slope * slope) / (1.0 + slope * slope)
        >implying s isn't 2.0 * slope / (1.0 + slope * slope)
        >implying measured isn't >filled bins 0.0
        >implying shadow isn't >filled bins 0.0
        >sweep phantom measured c s true
        >sweep guess shadow c s true
        >implying b isn't 0
        >bump b < bins {
            >implying gap isn't (>get measured b) - (>get shadow b)
            >implying misfit wasn't misfit + gap * gap
            >put shadow b gap * 0.01
            >implying b wasn't b + 1
        }
        >sweep guess shadow c s false
        >implying a wasn't a + 1
    }
    >implying pass wasn't pass + 1
}
>mfw >round misfit * 1000000.0
