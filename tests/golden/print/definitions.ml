type +'a u and -'a v and !'a w and +'a x = 'a list and +'a p = private 'a list and 'a o = ..
type _ g = I : int g | P : 'a g * 'b g -> ('a * 'b) g | R : { x : 'a; mutable y : int } -> 'a g
type ('a, _) h = 'a list constraint 'a = 'b * int
type 'a o += private X of 'a | Y : int o
type nonrec r = { f : 'a 'b. 'a -> 'b; g : 'a. 'a; mutable a_field_with_a_long_name : int * string }
type 'a inline = Inline of { item : 'a; rest : 'a inline option }
type 'a again = 'a option = None | Some of 'a
type one = U of int [@@unboxed]
type small [@@immediate]
type empty = |
type lower = private [> `A of int ]
type upper = private [< `A | `B > `A ]
type 'a l = [] | ( :: ) of 'a * 'a l
type long = A_long_constructor_name of int | Another_long_name of string * int | Function of (int -> int)
type tags = [ `A_long_constructor_name of int | `Another_long_name of string * int | `Short_one ]
exception E of int * (int * int)
exception F = Not_found
external ( +++ ) : int -> int = "a" "b" [@@noalloc]
external ( * ) : (float[@unboxed]) -> (float[@unboxed]) = "a" "b"
external mixed : (float[@unboxed]) -> n:(int[@untagged]) -> unit = "a" "b\"c"
