(* Variance and injectivity. *)

(* Accepted *)
type +'a source = unit -> 'a;;
type -'a sink = 'a -> unit;;
type +'a double = 'a sink sink;;
type (+'a, -'b) phantom = int;;
type +'a first = First of 'a second and -'a third = 'a first -> int and +'a second = 'a third sink;;
type +'a tags = [ `A of 'a | `B of 'a sink sink ];;
type +'a abstract;;
type !'a injective;;
type 'a opaque;;
type !'a listed = 'a injective list;;
type !'a datatype = Datatype;;
type +'a hidden = private 'a list;;
type +'a box = Box : 'b * ('b -> 'a) -> 'a box;;
type _ deduced = Deduced : 'a -> 'a injective deduced;;
type _ whole = Whole : 'a opaque -> 'a opaque whole;;
type +'a element = 'b list constraint 'a = 'b option;;
type +'a extensible = ..;;
type 'a extensible += Value of 'a;;
let generalised : _ double = Obj.magic 0;;
module Weaker : sig type 'a t end = struct type 'a t = 'a list end;;
module Exact : sig type +!'a t end = struct type 'a t = 'a list end;;

(* Refused *)
type +'a t = 'a -> unit;;
type -'a t = 'a list;;
type +'a t = 'a ref;;
type +'a t = { mutable cell : 'a };;
type +'a t = A of { mutable cell : 'a };;
type +'a t = 'a opaque;;
type +'a t = A of 'a u and 'a u = 'a v and 'a v = B of ('a -> int);;
type !'a t = int;;
type !'a t = 'a opaque;;
type +'a t = A : int t;;
type (+'a, 'b) t = A : ('a, 'a) t;;
type +'a t = A : ('a -> int) -> 'a t;;
type _ t = A : 'a -> 'a opaque t;;
type 'a t = 'b constraint 'a = 'b opaque;;
type +'a t = 'b -> int constraint 'a = 'b list;;
type 'a extensible += Sink of ('a -> unit);;
type _ extensible += Int : int extensible;;
type -'a extensible += Nothing;;
module M : sig type +'a t end = struct type 'a t = 'a ref end;;
module M : sig type !'a t end = struct type 'a t = int end;;
module M : sig type +'a t end = struct type 'a t = private 'a list end;;
module M : sig type 'a t = .. end = struct type +'a t = .. end;;
module type S = sig type +'a t end with type 'a t = 'a -> int;;
