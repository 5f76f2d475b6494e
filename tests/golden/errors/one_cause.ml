(* One error each: the further failures are notes. *)
let width = "80"
let half = width / 2
let fits n = n < 0 || width - n > 0
let a = missing 1
let b = missing 2
