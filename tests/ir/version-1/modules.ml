module type S = sig type t val x : t end
module F (X : S) = struct let pair = (X.x, X.x) type u = U end
module A : S with type t = int = struct type t = int let x = 1 end
module B = F (A)
module C = A
module G () = struct end
module H = G ()
module rec R : sig val f : int -> int end = struct let f n = R.f n end
include A
open struct type secret = int let y = 1 end
let u : F(A).u = B.U
let packed = (module A : S with type t = int)
let unpack (module M : S with type t = int) = let module N = (val packed) in M.x + N.x
let opened = let open struct let z = y end in z
let enclosing v = let module L = struct let w = v let id a = a end in L.id L.w
