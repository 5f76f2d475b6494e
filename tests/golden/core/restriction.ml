(* The relaxed value restriction. *)

(* Accepted *)
let weak = ref [];;
let covariant = List.rev [];;
let partial = List.map Fun.id;;
let mixed = Fun.id ([], ref None);;
let sequence = print_string ""; fun x -> x;;
let chosen = if Sys.word_size > 32 then fun x -> x else fun x -> x;;
let waiting = ListLabels.map [];;
let delayed = lazy (fun x -> x);;
module Sealed : sig type 'a t type +'a out val make : unit -> 'a t * 'b out end =
  struct type 'a t = 'a list type 'a out = 'a list let make () = ([], []) end;;
let declared = Sealed.make ();;
let settled = weak := [ 1 ]; weak;;

(* Refused *)
let f = weak := [ "one" ];;
let f = let r = ref [] in r := [ 1 ]; r := [ "one" ];;
let f = match ref [] with r -> r := [ 1 ]; r := [ "one" ];;
let f = let id = Fun.id Fun.id in (id 1, id "one");;
let f = let a = [| [] |] in a.(0) <- [ 1 ]; a.(0) <- [ "one" ];;
let f = let r = lazy (ref []) in Lazy.force r := [ 1 ]; Lazy.force r := [ "one" ];;
let f = let module M = struct let r = ref [] end in M.r := [ 1 ]; M.r := [ "one" ];;
let f = let raise = ref in let r = raise [] in r := [ 1 ]; r := [ "one" ];;
let f : 'a. 'a list ref = ref [];;
