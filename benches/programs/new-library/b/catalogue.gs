inane Sorts a catalogue of books by title, by year and by rating in turn, keeping ties in order.
>lurk moar

>implying state isn't 88172645
>implying roll isn't >function(sides) {
    >implying state wasn't (state * 1664525 + 1013904223) % 4294967296
    (>shr state 8) % sides
}
>implying times isn't >function(n, action) {
    >implying i isn't 0
    >bump i < n {
        >action i
        >implying i wasn't i + 1
    }
}
>implying each isn't >function(xs, action) >times (>length xs) >function(i) >action (>xs i)
>implying invent isn't >function() {
    >implying word isn't ""
    >times 2 + (>roll 3) >function(i) {
        >implying word wasn't word + (>rune "bdfgklmnprstvz" >roll 14) + (>rune "aeiou" >roll 5)
    }
    word
}
>implying checksum isn't 0
>implying note isn't >function(n) >implying checksum wasn't (checksum * 131 + n) % 998244353

>implying n isn't >int >yfw
>implying books isn't >list
>times n >function(i) {
    >implying book isn't >dict
    >put book "id" i
    >put book "title" (>invent) + " " + (>invent)
    >put book "year" 1850 + (>roll 170)
    >put book "votes" 1 + (>roll 200)
    >put book "stars" (>book "votes") + (>roll 4 * (>book "votes"))
    >push books book
}

>implying field isn't >function(name) >function(record) >record name
>implying bestFirst isn't >function(book) 0 - (>float (>book "stars")) / (>book "votes")
>implying orders isn't >items (>field "title") (>field "year") bestFirst
>each orders >function(order) {
    >implying books wasn't >sortby books order
    >each books >function(book) >note (>book "id")
}
>mfw checksum
