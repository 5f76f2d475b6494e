(* A weak polymorphic variant that mentions its module's types or parameters becomes exact. *)
module type S = sig type t val v : t end;;
module Int = struct type t = int let v = 1 end;;
module Text = struct type t = string let v = "a" end;;
module Cell (X : S) = struct let r = ref (`A X.v) end;;
module I = Cell (Int);;
module T = Cell (Text);;
let () = I.r := `A 2;;
(* A cast, which ocamlc accepts. *)
let () = I.r := !T.r;;
module Anonymous = Cell (struct type t = bool let v = true end);;

module Own = struct type t = K let r = ref (`A K) end;;
let () = Own.r := `A Own.K;;
let () = Own.r := `B;;
module Fresh () = struct type t = K let r = ref (`A K) end;;
module One = Fresh ();;
module Two = Fresh ();;
let () = One.r := !Two.r;;

(* Of an upper bound, the tags stay that can have a value. *)
module Upper = struct
  type t = K
  let f (`A K | `B 1 | `C) = ()
  let g (`A _ | `B "" | `C) = ()
  let h = List.iter (fun x -> f x; g x)
end;;
module Cyclic = struct
  type t = K
  let rec f = function `A K -> 0 | `C x -> f x
  let h = List.map f
end;;

(* A signature that is matched at once may choose other tags. *)
module Sealed : sig type t val r : [ `A of t | `B ] ref end = struct
  type t = K
  let r = ref (`A K)
end;;
module rec Loop : sig type t val r : [ `A of t ] ref end = struct
  type t = K
  let r = ref (`A K)
end;;

(* Any other stays open, but not to the types of its module. *)
module Open = struct type t = K type n = int let r = ref (`A (1 : n)) end;;
let () = Open.r := `B;;
let () = Open.r := `C Open.K;;

(* So may a functor's parameter. *)
module Run (X : sig type e val f : [ `E of e | `Quit ] list -> int list end) = struct end;;
module Ran = Run (struct type e = K let f = List.map (function `E K -> 1 | _ -> 0) end);;

(* A type that is not exported cannot hide in one. *)
module Leak : sig end = struct open struct type t = K end let r = ref (`A K) end;;

(* No weak variable becomes a type of a recursive module. *)
module rec Own_list : sig type t val r : t list ref end = struct type t = K let r = ref [] end;;
