(* Subtyping. *)

(* Accepted *)
type a = [ `A ];;
type ab = [ `A | `B ];;
type id = private int;;
type 'a phantom = Phantom;;
type small = [ `Nil | `Cons of a * small ];;
type large = [ `Nil | `Cons of ab * large | `Other ];;
type bounded = private [< ab > `A ];;
type +'a row = private [> `Row of 'a ];;
module type Both = sig type t type u = t list val x : t end;;
module type More = sig type t val x : t val y : t end;;
module type One = sig type t val x : t end;;
let tags (x : a) = (x :> ab);;
let covariant (x : (a * id) list) = (x :> (ab * int) list);;
let contravariant (f : ab -> a) = (f :> a -> ab);;
let ignored (x : int phantom) = (x :> bool phantom);;
let recursive (x : small) = (x :> large);;
let upper_bound (x : bounded) = (x :> ab);;
let same_row (x : a row) = (x :> ab row);;
let explicit x = (x : a ref * a :> a ref * ab);;
let inferred x = (x :> ab);;
let inferred_function x = (x :> a -> ab list);;
let inferred_recursive x = (x :> small);;
let package (m : (module Both with type t = int)) = (m :> (module One));;

(* Refused *)
let f (x : ab) = (x :> a);;
let f (x : int) = (x :> id);;
let f (x : a ref) = (x :> ab ref);;
let f (x : a array) = (x :> ab array);;
let f (g : a -> int) = (g :> ab -> int);;
let f (g : x:int -> int) = (g :> y:int -> int);;
let f (x : large) = (x :> small);;
let f (x : ab) = (x :> bounded);;
let f (x : a row) = (x :> [ `Row of a ]);;
let f (x : [ `A of int ]) = (x :> ab);;
let f (m : (module One)) = (m :> (module Both));;
let f (m : (module More)) = (m :> (module One));;
