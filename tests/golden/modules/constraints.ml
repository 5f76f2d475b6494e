(* with type, with module and with module type. *)
module type S = sig type t type 'a u module M : sig type v val v : v end val f : t -> M.v u end;;
module type A = S with type t = int and type 'a u = 'a list;;
module type B = S with type M.v = bool;;
module type C = S with type t := int and type 'a u := 'a * 'a;;
module type D = S with type M.v := bool;;
module V = struct type v = char let v = 'v' let more = 1 end;;
module type E = S with module M = V;;
module type F = S with module M := V;;
module type Group = sig type t = A of u and u = B of t end;;
module type Private = S with type t = private int;;
module type Rest = sig type t and u = C of t end with type t := int;;
module type Inner = sig module type T module X : T end;;
module type G = Inner with module type T = sig val x : int end;;
module type H = Inner with module type T := Set.OrderedType;;
module type I = Inner with module type T := sig val x : int end;;
(* Refused. *)
module type Bad = S with type missing = int;;
module type Bad = S with type N.v = int;;
module type Bad = S with type u = int;;
module type Bad = A with type t = bool;;
module type Bad = Group with type t = int;;
module type Bad = S with module M = List;;
module type Bad = (S -> S) with type t = int;;
module type Bad = G with module type T = sig end;;
module type Bad = sig module type T val x : (module T) end with module type T := sig end;;
module type Bad = sig module M : sig type t end module N = M end with type M.t := int;;
module Id (X : sig type t end) = struct type t = X.t end;;
module type Bad = sig module M : sig type t end type u = Id(M).t end with type M.t := int;;
module type Bad = sig type 'a t constraint 'a = 'b list end
  with type 'a t := 'b constraint 'a = 'b list;;
module type Bad = sig type 'a t := 'b constraint 'a = 'b list end;;
