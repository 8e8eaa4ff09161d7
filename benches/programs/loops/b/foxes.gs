inane The Lotka-Volterra equations for hares and foxes, by n Runge-Kutta steps; prints the scaled number of fox-years.
>implying hareRate isn't >function{hares foxes} 1.1 * hares - 0.4 * hares * foxes
>implying foxRate isn't >function{hares foxes} 0.1 * hares * foxes - 0.4 * foxes

>implying n isn't >int >yfw
>implying dt isn't 0.001
>implying half isn't dt / 2.0
>implying x isn't 10.0
>implying y isn't 5.0
>implying total isn't 0.0
>implying step isn't 0
>bump step < n {
    >implying a1 isn't >hareRate x y
    >implying b1 isn't >foxRate x y
    >implying a2 isn't >hareRate (x + half * a1) (y + half * b1)
    >implying b2 isn't >foxRate (x + half * a1) (y + half * b1)
    >implying a3 isn't >hareRate (x + half * a2) (y + half * b2)
    >implying b3 isn't >foxRate (x + half * a2) (y + half * b2)
    >implying a4 isn't >hareRate (x + dt * a3) (y + dt * b3)
    >implying b4 isn't >foxRate (x + dt * a3) (y + dt * b3)
    >implying x wasn't x + dt / 6.0 * (a1 + 2.0 * a2 + 2.0 * a3 + a4)
    >implying y wasn't y + dt / 6.0 * (b1 + 2.0 * b2 + 2.0 * b3 + b4)
    >implying total wasn't total + y * dt
    >implying step wasn't step + 1
}
>mfw >floor total * 1000.0
