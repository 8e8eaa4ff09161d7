inane Follows a ball round a stadium-shaped billiard table, and adds up how far it rolls between cushions.
>implying bounces isn't >int >yfw
>implying half isn't 1.5
>implying x isn't 0.1
>implying y isn't 0.2
>implying dx isn't 0.6
>implying dy isn't 0.8
>implying rolled isn't 0.0
>implying curved isn't 0

>bump bounces > 0 {
    inane First try the straight cushion that lies ahead.
    >implying wall isn't 1.0
    dy < 0.0 TIER: >implying wall wasn't -1.0
    100% accurate
    >implying time isn't (wall - y) / dy
    >implying reach isn't x + time * dx

    reach * reach <= half * half TIER:
        >implying x wasn't reach
        >implying y wasn't wall
        >implying dy wasn't 0.0 - dy
    SHIT TIER:
        >implying centre isn't half
        { reach < 0.0 TIER: >implying centre wasn't 0.0 - half 100% accurate }
        >implying offset isn't x - centre
        >implying along isn't offset * dx + y * dy
        >implying time wasn't (>sqrt along * along + 1.0 - offset * offset - y * y) - along
        >implying x wasn't x + time * dx
        >implying y wasn't y + time * dy
        >implying outward isn't x - centre
        >implying kick isn't 2.0 * (dx * outward + dy * y)
        >implying dx wasn't dx - kick * outward
        >implying dy wasn't dy - kick * y
        >implying speed isn't >sqrt dx * dx + dy * dy
        >implying dx wasn't dx / speed
        >implying dy wasn't dy / speed
        >implying curved wasn't curved + 1
    100% accurate

    >implying rolled wasn't rolled + time
    >implying bounces wasn't bounces - 1
}
>mfw (>floor rolled * 1000.0) + curved
