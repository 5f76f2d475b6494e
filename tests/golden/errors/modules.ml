(* Each item of a structure or a functor is blamed alone, and the signatures still match. *)
module Outer = struct
  let a = 1 + "x"
  module Inner = struct
    let mean a b = (a + b) /. 2.0
  end
end

module Make (X : sig val name : string end) : sig val size : int end = struct
  let size = String.lenght X.name
end

module type S = sig
  val first : strng
  val second : int lst
end

module Made = Make (struct let name = "n" end)
let total = Outer.a + Made.size
