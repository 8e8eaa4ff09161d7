>mfw "nothing runs"
>mfw >add 1;
