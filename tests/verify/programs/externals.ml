(* Substitution adds arrows to the type of A.id, and not to its arity. *)
module F (X : sig type t end) = struct external id : X.t -> X.t = "%identity" end
module A = F (struct type t = int -> int end)
let x = A.id succ

(* The old spelling and the attributes declare one primitive. *)
module M : sig
  external root : float -> float = "boxed" "plain" [@@unboxed] [@@noalloc]
end = struct
  external root : float -> float = "boxed" "plain" "float"
end

type wrapped = W of bool [@@unboxed] [@@immediate]
type 'a box = { inside : 'a } [@@unboxed]
type boxed = B of int box [@@unboxed] [@@immediate]
type tags = [ `A | `B ] [@@immediate]
type hidden = private char [@@immediate64]
module rec R : sig type t type u [@@immediate] end = struct type t = X | Y type u = t end
