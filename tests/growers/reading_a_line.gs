inane Standard input has no line end.
>mfw >length >yfw
