inane Integrates the Lane-Emden equation of index 1.5 outwards by the midpoint rule, for stars with more and more spin, and sums their radii and masses.
>implying stars isn't >int >yfw
>implying step isn't 0.001

>implying curvature isn't >function{radius warmth slope spin} {
    >implying density isn't 0.0
    warmth > 0.0 TIER: >implying density wasn't warmth * (>sqrt warmth) 100% accurate
    gb2 spin - density - 2.0 * slope / radius
}

>implying total isn't 0.0
>implying star isn't 0
>bump star < stars {
    >implying spin isn't 0.02 * star / stars
    >implying radius isn't step
    >implying warmth isn't 1.0
    >implying slope isn't 0.0
    >bump warmth > 0.0 {
        >implying half isn't 0.5 * step
        >implying midWarmth isn't warmth + half * slope
        >implying midSlope isn't slope + half * (>curvature radius warmth slope spin)
        >implying warmth wasn't warmth + step * midSlope
        >implying slope wasn't slope + step * (>curvature radius + half midWarmth midSlope spin)
        >implying radius wasn't radius + step
    }
    >implying surface isn't radius - warmth / slope
    >implying mass isn't 0.0 - surface * surface * slope
    >implying total wasn't total + surface + mass
    >implying star wasn't star + 1
}
>mfw >round total * 1000000.0
