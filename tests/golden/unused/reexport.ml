(* A type that repeats the members of another uses them. Only v and C are unused. *)
module Variant : sig type u = A | B end = struct type t = A | B  type u = t = A | B  type v = C end
module Record : sig type r = { x : int } end = struct
  type q = { x : int }
  type r = q = { x : int }
end
