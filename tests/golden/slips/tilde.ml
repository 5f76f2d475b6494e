let f ~a ~b = a + b
let one = f ~a:1 b:2
let both = f a:1 b:2
let () = print_int (f b:one ~a:1)
(* These lack a colon, and no tilde. *)
let rec map f = function [] -> [] | x:rest -> f x :: map f rest
let rec apply f = function [] -> [] | x :: rest -> f x:apply f rest
