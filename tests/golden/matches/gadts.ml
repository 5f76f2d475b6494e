type _ t = Int : int t | Bool : bool t;;
type empty = |;;

(* A value that has no type is not missing. *)
let only_int : int t -> int = function Int -> 0;;
let same (type a) (x : a t) (y : a t) = match x, y with Int, Int -> 0 | Bool, Bool -> 1;;
let dependent (type a) (x : a t) (v : a) = match x, v with Int, _ -> 0 | Bool, (true | false) -> 1;;
let single_case : empty option -> int = function None -> 0;;

(* But these are. *)
let two_types (type a b) (x : a t) (y : b t) = match x, y with Int, _ -> 0 | Bool, Bool -> 1;;
let behind_default (type a) (x : a t) (v : a) = match x, v with Int, _ -> 0 | Bool, true -> 1;;
module Hidden : sig type u end = struct type u = int end;;
let maybe_int : Hidden.u t option -> int = function None -> 0;;

(* Refutations. *)
let absurd : empty -> 'a = function _ -> .;;
let no_string : string t option -> int = function None -> 0 | Some _ -> .;;
let in_pair : (int * char t) option -> int = function None -> 0 | _ -> .;;
let reachable : int t option -> int = function None -> 0 | _ -> .;;
type 'a box = Box of 'a;;
let deep_enough : empty box box box box -> int = function _ -> .;;
let too_deep : empty box box box box box -> int = function _ -> .;;

(* A case that only types rule out. *)
let unreachable : int t -> int = function Int -> 0 | _ -> 1;;

(* Equalities that cannot be ruled out: each of these is partial, or an error. *)
type (_, _) same = Same : ('a, 'a) same | Unknown : ('a, 'b) same;;
let cyclic : ('a list, 'a) same -> int = function Unknown -> 0;;
module Packages (A : sig module type T end) (B : sig module type T end) = struct
  let f : ((module A.T), (module B.T)) same -> int = function Unknown -> 0
end;;
let unforced : empty Lazy.t -> int = function lazy _ -> .;;

(* Exhaustive. *)
type zero;;
type _ vector = Nil : zero vector | Cons : 'a * 'b vector -> ('a * 'b) vector;;
let head = function Cons (x, _) -> x;;
type _ tags = First : [ `A | `Z ] tags | Second : [ `B ] tags;;
let by_equation : type a. a tags * a -> int = function First, (`A | `Z) -> 0 | Second, `B -> 1;;
