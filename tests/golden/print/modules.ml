type t = A
let x = A
module Shadows = struct
  type t = B
  let outer = x
  type ref = int
  let cell = ref 1
  type list = int
  let items = [ 1 ]
end
module type S = sig type t val x : t module type T end
module F (X : S) (_ : S) () = struct let y = X.x end
module type Arrows = (S -> S) -> S -> S
module type Dependent = functor (X : S) -> S with type t = X.t
module L = List
module rec A : sig val x : int end = A and B : sig end = B
let table : int Map.Make(String).t option = None
open struct let hidden = 1 end
let twice = hidden
let twice = "the later one"
