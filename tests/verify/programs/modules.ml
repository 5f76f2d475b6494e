open Set.Make (String)

let hidden_type = empty

module type Row = sig
  type 'a t = 'a constraint 'a = [> ]
end

module Pair (A : Row) (B : Row) = struct
  type ('a, 'b) t = 'a A.t constraint 'a = 'b B.t
end

module Applied =
  Pair
    (struct type 'a t = 'a constraint 'a = [> ] end)
    (struct type 'a t = 'a constraint 'a = [> ] end)

module rec Tree : sig
  type t = Leaf | Node of Forest.t
  val compare : t -> t -> int
end = struct
  type t = Leaf | Node of Forest.t
  let compare a b = match (a, b) with Node a, Node b -> Forest.compare a b | _ -> 0
end
and Forest : (Set.S with type elt = Tree.t) = Set.Make (Tree)

let sort (type a) (module O : Set.OrderedType with type t = a) items =
  let module S = Set.Make (O) in
  S.elements (S.of_list items)

module Colour : sig
  type t = private [> `Red ]
  val red : t
end = struct
  type t = [ `Red | `Blue ]
  let red = `Red
end

let is_red = match Colour.red with `Red -> true | _ -> false
