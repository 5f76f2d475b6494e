(* Matching one declaration against another. *)

(* Accepted *)
module Abstract : sig type ('a, 'b) t end = struct type ('a, 'b) t = A of 'a * 'b end;;
module Renamed : sig type 'x t = A of 'x end = struct type 'a t = A of 'a end;;
module Private : sig type t = private A end = struct type t = A end;;
module Number : sig type t = private int end = struct type t = int end;;
module Chain : sig type t = private int end = struct type t = private Number.t end;;
module Named : sig type t = Private.t end = Private;;
module Poly : sig type t = { f : 'a 'b. 'a -> 'b } end = struct type t = { f : 'b 'c 'a. 'b -> 'a } end;;
module Gadt : sig type _ t = A : 'x * 'y -> 'x t end = struct type _ t = A : 'a * 'b -> 'a t end;;
module Weak : sig val r : int list ref end = struct let r = ref [] end;;

(* Refused *)
module M : sig type 'a t end = struct type t end;;
module M : sig type t = A end = struct type t = private A end;;
module M : sig type t = int end = struct type t = private int end;;
module M : sig type t = int end = struct type t end;;
module M : sig type t = A end = struct type t = { a : int } end;;
module M : sig type t = A | B end = struct type t = B | A end;;
module M : sig type t = A end = struct type t = A | B end;;
module M : sig type t = A of { a : int } end = struct type t = A of int end;;
module M : sig type ('a, 'b) t = A of 'a end = struct type ('a, 'b) t = A of 'b end;;
module M : sig type t = A : t end = struct type t = A end;;
module M : sig type _ t = A : int t end = struct type _ t = A : bool t end;;
module M : sig type t = { mutable a : int } end = struct type t = { a : int } end;;
module M : sig type 'a t = { f : 'b. 'b } end = struct type 'a t = { f : 'a } end;;
module M : sig type t = A : { f : 'a. 'a } -> t end = struct type t = A : { f : 'a } -> t end;;
module M : sig type 'a t end = struct type 'a t = 'a constraint 'a = int end;;
module M : sig val r : 'a list ref end = struct let r = ref [] end;;
