(* Structures, and the names in them. *)
module M = struct type t = A | B let x = A let x = (x, B) exception E of t end;;
let y = M.x;;
module _ = struct let unseen = 1 end;;
module N = struct module Inner = struct type t = int let zero : t = 0 end let z = Inner.zero end;;
module Ext = struct external id : 'a -> 'a = "%identity" ;; 1 + 1 end;;
(* Refused: names other than those of values are unique. *)
module Bad = struct type t type t end;;
module Bad = struct type t = A and t = B end;;
module Bad = struct module A = struct end module A = struct end end;;
module Bad = struct module type S module type S end;;
module Bad = struct exception E exception E end;;
module Bad = struct type t = int include M end;;
(* Refused: other items. *)
module Bad = struct val x : int end;;
module Bad = struct let (module X : Set.OrderedType) = (module Int) end;;
module Bad = struct [%%missing] end;;
module Bad = [%missing];;
module Bad = Missing;;
(* What is included may be shadowed, if the rest can do without it. *)
module Included = struct include M let w = B end;;
module Base = struct type t = int let one : t = 1 end;;
module Shadowing = struct include Base type t = string end;;
module Renamed = struct include M type t = C end;;
module Twice = struct include Base include Base end;;
module Bad = struct include struct type t = A let a = A end type t = B end;;
module Bad = struct include Set.Make end;;
(* Opening a structure exports nothing. *)
module Opened = struct open struct let secret = 1 end let x = secret end;;
module Opened = struct open struct type t = int end let f (x : t) = x end;;
module Opened = struct open struct type t = A end type u = t list end;;
module Opened = struct open Set.Make (Int) let e = empty end;;
module Bad = struct open struct type t = A end let a = A end;;
module Bad = struct open Set.Make end;;
(* A floating attribute lasts until the end of its structure. *)
module Quiet = struct [@@@warning "-8"] let f (Some x) = x end;;
let loud (Some x) = x;;
