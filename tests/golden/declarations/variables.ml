(* Type expressions: arity, labels, and the scope of variables. *)

(* Accepted *)
let same (x : 'a) (y : 'a) = (x, y);;
let forced (x : 'a) = x + 1;;
let apart (x : _) (y : _) = (x, y);;
let shared x = let inner (y : 'a) = y in inner x + 1;;
let one_wildcard (h : _ Hashtbl.t) = h;;
let optional : ?x:int -> y:bool -> unit -> int option = fun ?x ~y:_ () -> x;;
let aliased (x : (int * 'b as 'a)) (y : 'a) = (x, y);;
let many (x : 'a * 'b * 'c * 'd * 'e * 'f * 'g * 'h * 'i * 'j) (y : 'a * 'j) = (x, y);;
let id : 'a. 'a -> 'a = fun x -> x;;
let unused : 'a 'b. 'a -> 'a = fun x -> x;;
let mixed : 'a. 'a -> 'b -> 'a = fun x y -> if y then x else x;;
let local_alias : 'a. ('a list as 'l) -> 'l = fun l -> l;;
type (_, _) wildcards = int;;
type defined_later = 'a * (int as 'a);;
type 'a shadowed = { poly : 'a. 'a -> 'a; mono : 'a };;
type row_field = { handle : 'r. ([> `A ] as 'r) -> 'r };;
type cyclic_field = { length : 'a. ([ `Nil | `Cons of 'a * 'l ] as 'l) -> int };;
module type Separate = sig val f : 'a -> 'a val g : 'a -> _ -> 'b end;;
let own_scope (x : 'a) = let module M = struct type 'a t = 'a list end in x + 1;;

(* Refused *)
let f (x : '_a) = x;;
type '_a t = int;;
let f (x : (int, int) list) = x;;
let f (x : list) = x;;
let f (x : _ int) = x;;
let f (x : missing) = x;;
let f (x : 'a list as 'a) = x;;
let f (x : int as 'a) (y : bool as 'a) = x;;
let f () = let g (x : 'a) = x in (g 1, g true);;
let f : 'a. 'a -> 'a = fun x -> x + 1;;
let f : 'a. 'a -> 'b = fun x -> x;;
type t = 'a list;;
type t = _ list;;
type t = A of 'a;;
type 'a t = { f : 'b. 'a * 'b * 'c };;
type ('a, 'a) t = 'a;;
type t = { f : 'a. (int as 'a) };;
type t = { f : 'a 'b. ('a as 'b) };;
type t = { f : 'a. ([> `A of 'b ] as 'a) };;
type t = [> `A ];;
type t = A of [< `A | `B ];;
let f (x : 'a) = let module M = struct type t = 'a end in x;;
let f (x : 'a) = let exception E of 'a in x;;
type t = [%ext];;
