(* One polymorphic function, used at two types. *)
let id x = x
let pair = (id 1, id "one")
