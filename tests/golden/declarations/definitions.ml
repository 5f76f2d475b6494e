(* Variants, records, re-exports, private types and GADTs. *)

(* Accepted *)
type empty = |;;
type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree | Pair of ('a * 'a);;
type point = { x : int; mutable y : int };;
type 'a shape = Circle of { radius : 'a; mutable seen : bool } | Map of { f : 'b. 'b -> 'a };;
type even = Zero | Even of odd and odd = Odd of even;;
type count = int;;
module Nonrec = struct type nonrec count = count list and other = count end;;
type 'b copy = 'b tree = Leaf | Node of 'b copy * 'b * 'b tree | Pair of ('b * 'b);;
type hidden = point = private { x : int; mutable y : int };;
type 'a maybe = 'a option = None | Some of 'a;;
type id = private int;;
type sealed = private Sealed of int;;
type _ term = Int : int -> int term | Fst : ('a * 'b) term -> 'a term | Plain of bool;;
type any = Any : { value : 'a; show : 'a -> string } -> any;;
type 'x term2 = 'x term = Int : int -> int term2 | Fst : ('c * 'd) term -> 'c term2 | Plain of bool;;
type 'a pair = 'b * 'c constraint 'a = 'b -> 'c;;
type 'a propagated = 'a pair list;;
type through_group = arrow pair and arrow = int -> bool;;
type 'a ints = 'a list constraint 'a = int and uses_ints = int ints;;
type ('a, 'b) twice = 'a constraint 'a = 'b;;
module type With = sig type 'a t = None | Some of 'a end with type 'b t = 'b option;;

(* Refused *)
type t = A | B | A;;
type t = { a : int; a : int };;
type t = A of { a : int; a : int };;
type t = A : int;;
type nonrec count = A : count;;
type t = int = A;;
type t = int * int = A;;
type t = point = { x : int };;
type t = point = { x : int; y : int };;
type t = point = { mutable y : int; x : int };;
type t = even = Zero | Even of int;;
type t = even = Zero | Even of odd | More;;
type t = int tree = Leaf;;
type ('a, 'b) t = ('b, 'a) result = Ok of 'b | Error of 'a;;
type t = sealed = Sealed of int;;
type t = any = Any : { value : 'a; show : 'b -> string } -> t;;
let v = Sealed 1;;
let v : id = 1;;
type t = int pair;;
type t = (int, bool) twice;;
type 'a t = 'a constraint 'a = int constraint 'a = bool;;
type 'a t = 'a list constraint 'a = int and u = bool t;;
type 'a t = 'a list constraint 'a = int and 'b u = 'b t;;
type t = u pair and u = int;;
type t = 'a constraint 'a = 'b list;;
module type S = sig type t = A | B end with type t = int;;
