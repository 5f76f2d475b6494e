(* A note names only what does expect the type. *)
let a c x = print_string (match c with 0 -> failwith "none" | _ -> x + 1)
let b c = match c with 0 -> raise Exit | 1 -> "one" | _ -> 2.0
let c : int -> int = fun _ -> "one"
let d : int option = Some "one"
let e = List.iter (function 0 -> assert false | n -> n * 2) [ 1 ]
let f = [ failwith "none"; 'a'; 1 ]
