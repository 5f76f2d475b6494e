(* GADTs: equations, existentials and refutation. *)

(* Accepted *)
type _ ty = Int : int ty | Text : string ty | Pair : 'a ty * 'b ty -> ('a * 'b) ty;;
type (_, _) eq = Refl : ('a, 'a) eq;;
type any = Any : 'a ty * 'a -> any;;
let rec zero : type a. a ty -> a = function Int -> 0 | Text -> "" | Pair (a, b) -> (zero a, zero b);;
let convert (type a b) (w : (a, b) eq) (x : a) : b = let Refl = w in x;;
let from_first_case (type a) (t : a ty) (x : a) = match t with Pair _ -> 0 | Text -> 1 | Int -> x;;
let only_int : int ty -> int = function Int -> 0 | _ -> .;;
let is_leaf (type a) (t : a ty) = match t with Int | Text -> true | Pair _ -> false;;
let double (Any (t, x)) = Any (Pair (t, t), (x, x));;
let named (Any (type a) (t, x : a ty * a)) = Any (t, (x : a));;
let tag : type a. a ty -> a -> [> `Int of int | `Other ] = fun t x -> match t with Int -> `Int x | _ -> `Other;;
type _ box = Small : int -> int box | Flag : bool -> bool box;;
let content (type a) (b : a box) = match b with Small ((_ : a) as x) | Flag (x : a) -> x;;
module Hidden : sig type 'a t val same : ('a t, 'b t) eq end =
  struct type 'a t = unit let same = Refl end;;
type (_, _) over = Over : ('a Hidden.t, 'a) over;;
let agreeing (type a) (Over : (a Hidden.t, a) over) (x : a) = x;;
include (Hidden : sig type 'a t val same : ('a t, 'b t) eq end);;
type (_, _) tagged = Tagged : ([< `A of 'a | `B ], 'a) tagged;;
module Row : sig type t = private [< `A of int | `B ] end = struct type t = [ `B ] end;;

(* Refused *)
let f = function Int -> 0 | Text -> 1;;
let f (type a) (x : a) = match x with Int -> 0;;
let f (type a) (t : a ty) (x : a) = match t with Int -> max x 0 | _ -> 1;;
let f (type a) (t : a ty) (x : a) = match t with Pair _ -> x | Int -> 0 | Text -> 1;;
let f (type a) (t : a ty) : a = match t with Int | Text -> 0;;
let f (type a b) (w : (a, b) eq option) (x : a) : b = match w with Some Refl | None -> x;;
let f (type a b) (x : a) ?(y : b = x) (Refl : (a, b) eq) = y;;
let f (Any (_, x)) = x;;
let f cell (Any (_, x)) = cell := x;;
let Any (t, x) = Any (Int, 1);;
let f : type a. a ty -> int = function Int -> 0 | _ -> .;;
let f (type a b) (x : a) : b = let Refl = (Hidden.same : (a Hidden.t, b Hidden.t) eq) in x;;

(* Refused, although ocamlc accepts them: each leads to a cast *)
let f (type a b) (x : a) : b = let Refl = (same : (a t, b t) eq) in x;;
let f (type a) (Over : (int Hidden.t, a) over) (x : a) : int = x;;
let f (type a) (Tagged : (Row.t, a) tagged) (x : a) : int = x;;
open (struct type n = int let w = Refl end : sig type n val w : (n, int) eq end) let f () = match w with _ -> .;;
