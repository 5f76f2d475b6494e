(* Two wrong literals are two faults, although they meet the same function. *)
let next x = x + 1
let a = next "a"
let b = next "b"
