let plain () = let unused = 1 in 2
let whole_pattern () = let a, b = 1, 2 in 3
let alias = function [] -> 0 | _ :: _ as list -> 1
let shadowed () = let x = 1 in let x = 2 in x
let only_by_itself () = let rec loop n = loop n in 0
let only_by_each_other () = let rec ping n = pong n and pong n = ping n in 0

(* No warning by default. *)
let through_another () = let rec ping n = pong n and pong n = ping n in ping 0
let underscore () = let _spare = 1 in 2
let partly () = let a, b = 1, 2 in a
let parameter x = 0

[@@@warning "+27"]

let partly_strict () = let a, b = 1, 2 in a
let parameter_strict x = 0
let through_the_group () = let rec f () = g () and g () = 1 in f ()
