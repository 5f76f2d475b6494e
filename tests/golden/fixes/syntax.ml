type point = { x : int; y : int };;
type colour = Red | Green;;
{ x = 1, y = 2 };;
([| 1, 2 |] : int array);;
fst (1; 2);;
let () = print_string "a", print_string "b";;
let even n = n = 0 || odd (n - 1) and odd n = n > 0 && even (n - 1);;
let f a b = match a with 0 -> try b () with Not_found -> 1 | 1 -> 2 | _ -> 3;;
function Red -> 1 | Gren -> 2;;
Lsit.map succ [ 1 ];;
(* `length` is close, but would not type. *)
List.lenght 5;;
(* `rec` would type, but only as a loop without end. *)
let succ n = succ [ n ];;
