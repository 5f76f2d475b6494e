(* Why the other type was expected. *)
type point = Point of int * int
let branch c = if c then 1 else "one"
let element = [ 1; 2; '3' ]
let annotated = ("text" : int)
let constructor = Point (1, true)
let () = 5
let guard = function n when n + 1 -> n | _ -> 0
let pattern n = match n + 1 with 0 -> "zero" | "one" -> "one" | _ -> "many"
