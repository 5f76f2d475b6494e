(* A polymorphic binary search tree. *)
type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

let rec insert tree x =
  match tree with
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (left, y, right) when x < y -> Node (insert left x, y, right)
  | Node (left, y, right) when x > y -> Node (left, y, insert right x)
  | Node _ -> tree

let rec fold f start = function
  | Leaf -> start
  | Node (left, x, right) -> fold f (f (fold f start left) x) right

let rec height = function Leaf -> 0 | Node (l, _, r) -> 1 + max (height l) (height r)

let () =
  let tree = List.fold_left insert Leaf [ 'm'; 'c'; 'x'; 'a'; 'c'; 'e'; 'd' ] in
  fold (fun () -> print_char) () tree;
  Printf.printf " %d\n" (height tree)
