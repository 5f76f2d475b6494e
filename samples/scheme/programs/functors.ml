(* A functor, and first-class modules. *)
module type MONOID = sig
  type t
  val zero : t
  val add : t -> t -> t
end

module Power (M : MONOID) = struct
  let rec times n x = if n = 0 then M.zero else M.add x (times (n - 1) x)
end

module Product = struct type t = int let zero = 1 let add = ( * ) end
module Repeat = Power (struct type t = string let zero = "" let add = ( ^ ) end)

let total (type a) (module M : MONOID with type t = a) items = List.fold_left M.add M.zero items

let () =
  let module P = Power (Product) in
  Printf.printf "%d %s %d\n" (P.times 10 2) (Repeat.times 3 "ab") (total (module Product) [ 2; 3; 7 ])
