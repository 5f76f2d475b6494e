(* A match closes a polymorphic variant if an unknown tag could fall through it. *)
let closed = function `A -> 0 | `B -> 1;;
let still_open = function `A -> 0 | _ -> 1;;
let first_open = function `A, _ -> 0 | _, `B -> 1;;
let both_closed = function `A, `B -> 0 | `B, `A -> 1 | `A, `A | `B, `B -> 2;;
let by_boolean = function true, `A -> 0 | true, `B -> 1 | false, _ -> 2;;
let nested = function `Some `A -> 0 | `Some _ -> 1 | `None -> 2;;
let narrowed (v : [< `A | `B | `C ]) = match v with `A -> 0 | `B -> 1;;
