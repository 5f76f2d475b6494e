(* Module aliases and strengthening. *)
module M = struct type t = A module Sub = struct type u end end;;
module N = M;;
let a : M.t = N.A;;
module Copy = struct include M end;;
module Kept : sig module X = M end = struct module X = N end;;
module Inner : sig module Sub = M.Sub end = M;;
module Forgotten : sig module X : sig type t end end = Kept;;
module Own (X : sig type t end) = struct module Y = X end;;
module R = Own (M);;
let r : R.Y.t = M.A;;
(* Refused. *)
module Bad : sig module X = M end = struct module X = struct include M end end;;
module Bad : sig module X = M end = struct module X = Copy end;;
module Bad (X : sig end) : sig module Y = X end = struct module Y = X end;;
let bad : Forgotten.X.t = M.A;;
(* An alias stays one when it is reached through a functor's parameter. *)
module Through (X : sig module L = List end) = struct module Again = X.L end;;
(* A path through an alias has the types of its target. *)
module Outer = struct module Inner = struct type t end end;;
module Short = Outer;;
module Twin : module type of Short.Inner = Outer.Inner;;
let same (x : Twin.t) : Outer.Inner.t = x;;
module Holder = struct module Held = Outer.Inner end;;
module type With_alias = module type of Holder;;
module type Without_alias = module type of Holder [@remove_aliases];;
(* An alias that a functor is applied to stays, with what it is an alias of. *)
module Keyed = struct
  module First = Outer.Inner
  module Key = First
  module Unused = Outer.Inner
  module Make (X : sig end) = struct type t end
  type table = Make(Key).t
end;;
module type Keyed = module type of Keyed [@remove_aliases];;
