inane Six scopes declare x after a closure has mentioned it. It means the innermost that has.
>implying x isn't 0
>implying raise
>implying spin isn't >function{} {
    >implying n isn't 0
    >bump n < 1999 { >(raise);  >implying n wasn't n + 1 }
    >mfw >(raise);
}
>implying open isn't yes
{
    >>function{} {
        {
            {
                >>function{} {
                    >bump open {
                        >implying raise wasn't >function{} { >implying x wasn't x + 1  x }
                        >implying open wasn't no
                        >spin
                        sage
                        >implying x isn't 60000
                    }
                    >spin
                    gb2
                    >implying x isn't 50000
                }
                >implying x isn't 40000
                >spin
            }
            >implying x isn't 30000
            >spin
            >mfw x
        }
        >implying x isn't 20000
    }
    >implying x isn't 10000
}
>mfw x
