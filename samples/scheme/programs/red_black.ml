(* Red-black trees: deep or-patterns that bind the same names. *)
type colour = Red | Black
type 'a tree = E | T of colour * 'a tree * 'a * 'a tree

let balance = function
  | Black, T (Red, T (Red, a, x, b), y, c), z, d
  | Black, T (Red, a, x, T (Red, b, y, c)), z, d
  | Black, a, x, T (Red, T (Red, b, y, c), z, d)
  | Black, a, x, T (Red, b, y, T (Red, c, z, d)) ->
      T (Red, T (Black, a, x, b), y, T (Black, c, z, d))
  | colour, a, x, b -> T (colour, a, x, b)

let insert tree x =
  let rec go = function
    | E -> T (Red, E, x, E)
    | T (c, a, y, b) -> if x < y then balance (c, go a, y, b) else balance (c, a, y, go b)
  in
  match go tree with T (_, a, y, b) -> T (Black, a, y, b) | E -> assert false

let rec show = function
  | E -> "."
  | T (c, a, x, b) -> Printf.sprintf "(%s %d%c %s)" (show a) x (if c = Red then 'r' else 'b') (show b)

let () = print_endline (show (List.fold_left insert E (List.init 10 (fun i -> i * 7 mod 10))))
