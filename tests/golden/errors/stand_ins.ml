(* What a faulty item defines causes no error. *)
type shape = Circle of radius | Dot
let area = function Circle r -> r | Dot -> 0
module Table = Nowhere.Make (String)
let empty = Table.empty
let broken = (1 +
;;
let uses_it = broken + 1
let own_fault = not 0
