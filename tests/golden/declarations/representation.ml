(* [@@immediate], [@@unboxed] and externals. *)

(* Accepted *)
type colour = Red | Green [@@immediate];;
type small [@@immediate];;
type wide [@@immediate64];;
type early = late [@@immediate] and late = small;;
type flags = [ `On | `Off ] [@@immediate64];;
type metres = Metres of int [@@unboxed] [@@immediate];;
type 'a wrap = { wrapped : 'a } [@@unboxed];;
type wrapped_char = Char of { c : char wrap } [@@unboxed] [@@immediate];;
type 'a endless = Endless of 'a list endless [@@unboxed];;
type 'a opaque;;
type some_list = Some_list : 'a list -> some_list [@@unboxed];;
type some_array = Some_array : 'a array -> some_array [@@unboxed];;
type _ indexed = Indexed : 'a -> 'a indexed [@@unboxed];;
module Small : sig type t [@@immediate64] end = struct type t = bool end;;
external identity : 'a -> 'a = "%identity";;
external here : string = "%loc_FILE";;
external root : float -> float = "root_byte" "root" [@@unboxed] [@@noalloc];;
external scale : (int[@untagged]) -> (int64[@unboxed]) -> unit = "scale_byte" "scale";;
module As_value : sig val f : int -> int end = struct external f : 'a -> 'a = "%identity" end;;

(* Refused *)
type t = string [@@immediate];;
type t = A of int [@@immediate];;
type t = wide [@@immediate];;
type t = [ `A of int ] [@@immediate64];;
module M : sig type t [@@immediate] end = struct type t = string end;;
module type S = sig type t [@@immediate] end with type t = float;;
type t [@@unboxed];;
type t = .. [@@unboxed];;
type t = A [@@unboxed];;
type t = A of int | B of int [@@unboxed];;
type t = A of int * int [@@unboxed];;
type t = { a : int; b : int } [@@unboxed];;
type t = { mutable a : int } [@@unboxed];;
type t = A of int [@@unboxed] [@@boxed];;
type t = Any : 'a -> t [@@unboxed];;
type t = Any : 'a wrap -> t [@@unboxed];;
type t = Any : 'a list opaque -> t [@@unboxed];;
type t = Any : 'a u -> t [@@unboxed] and 'a u = 'a v and 'a v = V of 'a [@@unboxed];;
type t = metres = Metres of int;;
module M : sig type f type t = { x : f } end = struct type f = float type t = { x : f } end;;
external f : int = "f";;
external f : int -> int = "f" "g" [@@unboxed];;
external f : (float[@untagged]) -> int = "f" "g";;
external f : (float[@unboxed]) -> int = "f";;
external f : (float[@unboxed]) list -> int = "f" "g";;
external f : (float[@unboxed]) -> float = "f" "g" [@@unboxed];;
external f : int -> ((float -> float)[@unboxed]) = "f" "g";;
external f : float -> float = "f" "g" "float" [@@unboxed];;
external f : int -> int = "f" "noalloc" [@@noalloc];;
external f : int -> int = "f" [@@noalloc "yes"];;
module M : sig external f : int -> int = "f" end = struct let f x = x end;;
module M : sig external f : int -> int = "f" end = struct external f : int -> int = "g" end;;
module M : sig external f : int -> int = "f" end = struct external f : int -> int = "f" [@@noalloc] end;;

(* The first of two equal parameters decides whether the content can be a float. *)
type (_, _) equal_to = Equal : 'a -> ('a, 'a) equal_to [@@unboxed];;
type known = Known : (int, 'a) equal_to -> known [@@unboxed];;
type unknown = Unknown : ('a, int) equal_to -> unknown [@@unboxed];;
