(* First-class modules. *)
module type SHOW = sig type t val value : t val show : t -> string end;;
module I = struct type t = int let value = 1 let show = string_of_int end;;
let packed = (module I : SHOW);;
let known = (module I : SHOW with type t = int);;
let inferred : (module SHOW) list = [ (module I); packed ];;
let text (module S : SHOW) = S.show S.value;;
let value (type a) (module S : SHOW with type t = a) = S.value;;
let one = value known;;
let make (type a) (x : a) = (module struct type t = a let value = x let show _ = "" end : SHOW with type t = a);;
module U = (val known);;
module type DEEP = sig module M : sig type t end type u end;;
let deep (x : (module DEEP with type u = int and type M.t = bool)) :
  (module DEEP with type M.t = bool and type u = int) = x;;
let forget = (known :> (module SHOW));;
module type SAME = SHOW;;
let renamed : (module SAME) = packed;;
module Generative () = (val packed);;
(* Refused. *)
let bad = (module I);;
let bad : int = (module I);;
let bad = (module List : SHOW);;
let bad = (module I : SHOW with type t = bool);;
let bad = (module struct type t = A let value = A let show _ = "" end : SHOW with type t = _);;
let bad (module S : SHOW) = S.value;;
let bad (module S : SHOW with type t = 'a) = ();;
let bad (module S) = ();;
module Bad = (val 1);;
module Bad (X : sig end) = (val packed);;
type bad = (module SHOW with type missing = int);;
type bad = (module SHOW with type t = int and type t = int);;
type bad = (module Map.S with type t = int);;
module type LESS = sig type t val show : t -> string end;;
let bad = (packed :> (module LESS));;
(* A constraint can stand for a definition. *)
module type SOME = sig type t val it : t end;;
module type NUMBER = sig type t = int val it : t end;;
let as_number (m : (module SOME with type t = 'a)) : (module NUMBER) = m;;
let bad (m : (module SOME with type t = bool)) : (module NUMBER) = m;;
let bad (m : (module SOME)) : (module NUMBER) = m;;
(* Packing at a smaller signature copies the module, so it must exist by then. *)
module type PAIR = sig val first : int val second : int end;;
module type SECOND = sig val second : int end;;
let rec part = let module M = (val whole) in Some (module M : SECOND)
and whole : (module PAIR) = (module struct let first = 1 let second = 2 end);;
(* The same copy, where the package type goes by a name. *)
type second = (module SECOND);;
let named : second = (module struct let first = 1 let second = 2 end);;
