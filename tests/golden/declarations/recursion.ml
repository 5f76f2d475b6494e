(* Recursive abbreviations must be guarded by a polymorphic variant, and regular. *)

(* Accepted *)
type 'a nested = Flat of 'a | Nested of ('a * 'a) nested;;
type node = { next : link } and link = node option;;
type 'a stream = [ `Cons of 'a * 'a stream ];;
type 'a guard = [ `Guard of 'a ];;
type guarded = guarded guard;;
type 'a drop = int;;
type dropped = dropped drop;;
type ('a, 'b) ping = [ `Ping of ('b, 'a) pong ] and ('a, 'b) pong = [ `Pong of ('b, 'a) ping ];;
type 'a acyclic = 'a list leaf and 'a leaf = [ `Leaf of 'a ];;
type 'a inside = 'b constraint 'a = [ `In of 'b ];;
type 'a via_data = [ `D of 'a list data ] and 'a data = Data of 'a via_data;;
module rec Fine : sig type t = [ `A of Fine.t ] end = Fine;;

(* Refused *)
type t = t;;
type t = t list;;
type t = int -> t;;
type t = private t;;
type t = u * int and u = t option;;
type t = t = A;;
type t = t own and 'a own = [ `Own of 'a ];;
(* ocamlc 4.13 lets this one through, although it says that t = t. *)
type t = [ `In of t ] inside;;
type 'a t = 'a t constraint 'a = int;;
type 'a t = [ `A of int t ];;
type 'a t = [ `A of 'a list t ];;
type ('a, 'b) t = [ `A of ('b, 'a) t ];;
type 'a t = [ `A of 'a u ] and 'a u = [ `B of 'a list t ];;
type t = [ `A of int u ] and 'a u = [ `B of t ];;
module rec M : sig type t = M.t list end = M;;
module rec M : sig type t = N.t end = M and N : sig type t = M.t * int end = N;;
module rec M : sig type 'a t = [ `A of 'a list M.t ] end = M;;
type 'a t = [ `Twice of 'a t t ] as 'a;;
type 'a domain = 'b constraint 'a = 'b -> 'c;;
type t = t domain;;
