a + b * c ** d ** e - f;;
a :: b @ c = d && e || f;;
a := b, c; d;;
- f x, - 1, -. 1., - !a.b;;
if a then b else c, d;;
if a then if b then c else d; e;;
a.f <- b + c [@x];;
match a with A -> match b with B -> c | C -> d;;
function A x :: y, z | w as v -> ();;
(x : a * b list -> l:c -> d as 'e)
