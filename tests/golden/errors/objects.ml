(* The program is wrong, whatever the object does. *)
let a = 1 + true
let o = object end
