(* The part that differs, two types with one name, and a type too large to show. *)
let table : (int * string) list list -> int option = fun _ -> None
let other : (int * bool) list list -> int option = table

type t = A
let a = A
module M = struct
  type t = B
  let b : t = a
end

let huge = let twice x = (x, x) in let four x = twice (twice x) in four (four (four (four (four 0))))
let small : int = fst huge
