type (+'a, !'b) t = private A | B of int * 'a | C : { mutable f : 'c. 'c } -> ('a, 'b) t
and u = [< `A of int & t | v > `A ] constraint 'a = int
type t += D = M.E
exception F of string
external f : (module S with type t = int) -> int = "byte" "native" [@@noalloc]
module rec M : S = F (struct end) ()
module F (X : S) = (val x : S)
open! M
include M
