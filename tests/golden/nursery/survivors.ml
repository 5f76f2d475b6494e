(* What one item leaves behind must outlast the reuse of its memory by the next. *)
let first = ()
let weak = ref []
let shared, also_shared = let r = ref None in (r, r)
let () = weak := [ (1, "one") ]
let forced_here = Hashtbl.hash (Seq.empty ())
let rec cyclic = function `Cons (_, rest) -> cyclic rest | `Nil -> ()
let overwrites = List.map (fun (a, b) -> (b, [| a +. 1. |])) []
let () = shared := Some 'c'
let overwrites_again = List.map (fun (a, b) -> (b, [| a ^ "" |])) []
let later = (!weak, !also_shared, Seq.empty, cyclic)
