let bounded = function `A x -> x + 1 | `B -> 2
let shared (x : [> `A ] list) = x
let conjunction (x : [< `A of int & string ]) = x
let rec length = function `Nil -> 0 | `Cons (_, rest) -> 1 + length rest
let weak = (ref [], ref None)
let same_weak = fst weak
let named (x : 'foo) (y : 'a) z = (z, x, y)
let ( let* ) ?x ~y z = (x, y, z)
let ( mod ) = 1
let nested = ((1, 2), [ (fun x -> (x, x)) ])
let packed (module X : Set.OrderedType with type t = int) = X.compare
let wide (a : (int, string) Hashtbl.t * (int, string) Hashtbl.t * (int, string) Hashtbl.t * Buffer.t) b =
  Format.fprintf b "%d"
let many a b c d e f g h i j k l m n o p q r s t u v w x y z a1 = a1
