(* it is 5" long *)
