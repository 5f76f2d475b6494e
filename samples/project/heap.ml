(* Skew heaps. *)

module type ORDERED = sig
  type t
  val compare : t -> t -> int
end

module Make (Item : ORDERED) = struct
  type t = Leaf | Node of t * Item.t * t

  let empty = Leaf

  let rec merge a b =
    match a, b with
    | Leaf, other | other, Leaf -> other
    | Node (left, x, right), Node (_, y, _) when Item.compare x y <= 0 ->
        Node (merge right b, x, left)
    | _ -> merge b a

  let add item heap = merge (Node (Leaf, item, Leaf)) heap

  let pop = function
    | Leaf -> None
    | Node (left, least, right) -> Some (least, merge left right)
end
