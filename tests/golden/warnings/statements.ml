let add a b = a + b
let not_unit () = add 1 2; ()
let partial () = add 1; ()
let in_branches c = (if c then add 1 else add 2); ()
let after_let () = (let n = 1 in n); ()
let in_loop () = while true do add 1 2 done
let ignored () = ignore (add 1)
let _ = add 1
let never_returns () = raise Exit; ()
let known_later f = f (); f () + 1

(* No warning. *)
let meant () = ignore (add 1 : int -> int)
let unknown f = f (); ()
