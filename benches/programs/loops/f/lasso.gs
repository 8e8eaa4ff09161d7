inane Fits lasso regressions by coordinate descent, and sums the squares of their coefficients.
>lurk moar
>implying size isn't >int >yfw
>implying seed isn't 2024
>implying roll isn't >function{n} {
    >implying seed wasn't seed * 48271 % 2147483647
    gb2 seed % n
}
>implying samples isn't >function{n low high} {
    >implying xs isn't >list
    >bump (>length xs) < n >push xs low + (high - low) * (>roll 10000) / 10000.0
    gb2 xs
}

>implying rows isn't 300
>implying features isn't 24
>implying columns isn't >list
>bump (>length columns) < features >push columns >samples rows -1.0 1.0
>implying dot isn't >function{a b} {
    >implying sum isn't 0.0
    >implying i isn't 0
    >bump i < rows {
        >implying sum wasn't sum + (>a i) * (>b i)
        >implying i wasn't i + 1
    }
    gb2 sum
}
>implying norms isn't >list
>implying f isn't 0
>bump f < features {
    >push norms >dot (>columns f) (>columns f)
    >implying f wasn't f + 1
}
>implying total isn't 0.0
>implying fit isn't 0
>bump fit < size {
    >implying residual isn't >samples rows -5.0 5.0
    >implying beta isn't >samples features 0.0 0.0
    >implying pass isn't 0
    >bump pass < 15 {
        >implying f isn't 0
        >bump f < features {
            >implying column isn't >columns f
            >implying rho isn't (>dot column residual) + (>norms f) * (>beta f)
            >implying next isn't 0.0
            rho > 12.0 TIER: >implying next wasn't (rho - 12.0) / (>norms f)
            rho < -12.0 TIER: >implying next wasn't (rho + 12.0) / (>norms f)
            100% accurate
            >implying change isn't next - (>beta f)
            change isn't 0.0 TIER:
                >implying i isn't 0
                >bump i < rows {
                    >put residual i (>residual i) - change * (>column i)
                    >implying i wasn't i + 1
                }
                >put beta f next
            100% accurate
            >implying f wasn't f + 1
        }
        >implying pass wasn't pass + 1
    }
    >implying f isn't 0
    >bump f < features {
        >implying total wasn't total + (>beta f) * (>beta f)
        >implying f wasn't f + 1
    }
    >implying fit wasn't fit + 1
}
>mfw >floor total * 10000.0
