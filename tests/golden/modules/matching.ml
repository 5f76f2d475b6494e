(* Signature matching. *)
module type COUNTER = sig type t val zero : t val next : t -> t end;;
module C : COUNTER = struct type t = int let next = succ let zero = 0 let extra = () end;;
let two = C.next (C.next C.zero);;
module Special : sig val id : int -> int end = struct let id x = x end;;
module Last : sig val x : bool end = struct let x = 1 let x = true end;;
module Fixed : sig val r : int list ref end = struct let r = ref [] end;;
module P : sig type t = private int end = struct type t = int end;;
module Same : sig type t = P.t end = P;;
module Nested : sig module A : sig type t end val x : A.t end =
  struct module A = struct type t = int end let x = 1 end;;
module Types : sig module type S = sig type t end module type T end =
  struct module type S = sig type t end module type T = COUNTER end;;
module Variance : sig type +'a t end = struct type 'a t = 'a list end;;
(* Refused. *)
let leak = C.zero + 1;;
let hidden = C.extra;;
module Bad : COUNTER = struct type t = int let zero = 0 end;;
module Bad : COUNTER = struct type t = int let zero = 0 let next = not end;;
module Bad : sig val id : 'a -> 'a end = struct let id x = x + 1 end;;
module Bad : sig val r : 'a list ref end = struct let r = ref [] end;;
module Bad : sig type t = A | B end = struct type t = B | A end;;
module Bad : sig type 'a t end = struct type t end;;
module Bad : sig type t = int end = P;;
module Bad : sig exception E of int end = struct exception E of bool end;;
module Bad : sig type +'a t end = struct type 'a t = 'a ref end;;
module Bad : sig module A : sig module B : sig val x : int end end end =
  struct module A = struct module B = struct let x = "" end end end;;
module Bad : sig module type S = sig val x : int end end = struct module type S = sig end end;;
module Bad : sig module type S = sig val x : int val y : int end end =
  struct module type S = sig val y : int val x : int end end;;
module Bad : COUNTER = Set.Make;;
module Bad : Types.T = C;;
module Bad : COUNTER = struct end;;
module Bad : COUNTER = Set.Make;;
