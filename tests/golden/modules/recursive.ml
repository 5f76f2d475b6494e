(* Recursive modules. *)
module rec Even : sig val test : int -> bool end = struct let test n = n = 0 || Odd.test (n - 1) end
and Odd : sig val test : int -> bool end = struct let test n = n <> 0 && Even.test (n - 1) end;;
module rec Tree : sig type t = Leaf | Node of Forest.t val compare : t -> t -> int end = struct
  type t = Leaf | Node of Forest.t
  let compare a b = match (a, b) with Node x, Node y -> Forest.compare x y | _ -> 0
end
and Forest : (Set.S with type elt = Tree.t) = Set.Make (Tree);;
module rec Own : sig type t val make : unit -> t val again : unit -> t end = struct
  type t = A
  let make () = A
  let again () : t = Own.make ()
end;;
module rec Types : sig type t = A of Types.t list end = Types;;
module type S = sig module rec A : sig type t = B.t list end and B : sig type t end end;;
(* Refused. *)
module rec Bad : sig type t = Bad.t end = struct type t = Bad.t end;;
module rec A : sig type t = B.t list end = A and B : sig type t = A.t end = B;;
module rec Bad : sig type t = int end = struct type t = A end;;
module rec Bad : sig val x : int end = struct let x = true end;;
module rec Bad : Bad.S = struct end;;
module rec Bad = struct end;;
(* A module type that mentions the module around it. *)
module rec Shape : sig
  module type PART = sig val whole : Shape.t end
  type t = Empty | Part of (module PART)
end = struct
  module type PART = sig val whole : Shape.t end
  type t = Empty | Part of (module PART)
end;;
(* Applying a functor can tie a knot, but not through abbreviations alone. *)
module type ANY = sig type t end;;
module Knot (Step : ANY -> ANY) = struct
  module rec Loop : sig type t = Step(Loop).t end = Loop
end;;
module Chain (Rest : ANY) = struct type t = Stop | Go of Rest.t end;;
module Wrap (Rest : ANY) = struct type t = Rest.t list end;;
module Chains = Knot (Chain);;
module Bad = Knot (Wrap);;
module Bad = Knot (functor (Rest : ANY) -> Rest);;
type bad = Knot(Wrap).Loop.t;;
(* Two names for one constructor must keep one argument type. *)
module Both (X : ANY) = struct
  type left = X.t and right = X.t
  type first = Box of left
  type second = first = Box of right
end;;
module type BOTH = module type of Both (struct type t end);;
module rec Bad : BOTH with type left = int and type right = string = Bad;;
module rec Bad : sig module Part : sig end end with module Part := Bad = Bad;;
