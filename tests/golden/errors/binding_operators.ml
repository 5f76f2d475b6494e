(* An unbound binding operator, as an item's first fault and as its second. *)
let a x = let* y = x in y
let b x = let+ y = x in y
let c x = let* y = x in y
let ( let** ) x f = f x
let d x = (1 + true, let*+ y = x in y)
