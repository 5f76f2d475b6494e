val ( +! ) : ?x:int -> F(M).t
type t := int
module M = N
module F (X : S) : module type of X with type t := int and module N = M
module type S := sig end
class c : int -> object method m : 'a. 'a -> < n : int; .. > end
