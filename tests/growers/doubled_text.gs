inane Each copy is printed, which turns it into twice as many bytes.
>implying text isn't "é"
>bump true { >implying text wasn't text + text  >mfw text }
