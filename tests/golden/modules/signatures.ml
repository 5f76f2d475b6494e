(* Module types. *)
module type A = sig type t val x : t val x : t list exception E of t module M : sig type u end end;;
module type B = sig include A val y : M.u end;;
module type C = sig open Hashtbl val table : (int, int) t end;;
module type F = functor (X : A) -> sig val z : X.t end;;
module type G = A -> B;;
module type Shadowed = sig include sig type t = int val x : t end type t = bool end;;
(* Local substitutions. *)
module type Pairs = sig type 'a pair := 'a * 'a val swap : 'a pair -> 'a pair end;;
module type Short = sig module H := Hashtbl val make : unit -> (int, int) H.t end;;
module type Inline = sig module type S := sig type t end module M : S end;;
(* The type of a module. *)
module M = struct type t = A type u let x = A end;;
module type Like = module type of M;;
module type Equal = module type of struct include M end;;
module Extended : sig include module type of Queue val peek_or : 'a -> 'a t -> 'a end =
  struct include Queue let peek_or x q = if is_empty q then x else peek q end;;
let q : int Extended.t = Queue.create ();;
(* Refused. *)
module type Bad = sig type t type t end;;
module type Bad = sig type t include A end;;
module type Bad = sig include A type t end;;
module type Bad = sig include F end;;
module type Bad = sig type t := A end;;
module type Bad = sig val x : 'a pair end;;
module type Bad = module type of struct let r = ref [] end;;
module type Bad = Missing;;
module type Bad = sig module type S := sig end val x : (module S) end;;
