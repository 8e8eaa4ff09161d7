inane Estimates the motion between frames of a moving glow by the Horn-Schunck method and sums the speeds.
>lurk moar
>implying frames isn't >int >yfw
>implying filled isn't >function{count value} {
    >implying xs isn't >list
    >bump (>length xs) < count >push xs value
    gb2 xs
}
>implying w isn't 80
>implying h isn't 60
>implying render isn't >function{time} {
    >implying image isn't >list
    >implying cx isn't 20.0 + 0.5 * (time % 80)
    >implying cy isn't 18.0 + 0.4 * (time % 57)
    >implying p isn't 0
    >bump p < w * h {
        >implying dx isn't p % w - cx
        >implying dy isn't p / w - cy
        >push image 200.0 / (1.0 + 0.02 * (dx * dx + dy * dy))
        >implying p wasn't p + 1
    }
    gb2 image
}
>implying around isn't >function{field p}
    0.25 * ((>get field p - 1) + (>get field p + 1) + (>get field p - w) + (>get field p + w))

>implying motion isn't 0.0
>implying before isn't >render 0
>implying frame isn't 1
>bump frame <= frames {
    >implying after isn't >render frame
    >implying u isn't >filled w * h 0.0
    >implying v isn't >filled w * h 0.0
    >implying pass isn't 0
    >bump pass < 20 {
        >implying y isn't 1
        >bump y < h - 1 {
            >implying x isn't 1
            >bump x < w - 1 {
                >implying p isn't y * w + x
                >implying gx isn't 0.5 * ((>get before p + 1) - (>get before p - 1))
                >implying gy isn't 0.5 * ((>get before p + w) - (>get before p - w))
                >implying gt isn't (>get after p) - (>get before p)
                >implying meanU isn't >around u p
                >implying meanV isn't >around v p
                >implying pull isn't (gx * meanU + gy * meanV + gt) / (4.0 + gx * gx + gy * gy)
                >put u p meanU - gx * pull
                >put v p meanV - gy * pull
                >implying x wasn't x + 1
            }
            >implying y wasn't y + 1
        }
        >implying pass wasn't pass + 1
    }
    >implying p isn't 0
    >bump p < w * h {
        >implying motion wasn't motion + (>sqrt (>get u p) * (>get u p) + (>get v p) * (>get v p))
        >implying p wasn't p + 1
    }
    >implying before wasn't after
    >implying frame wasn't frame + 1
}
>mfw >round motion * 1000.0
