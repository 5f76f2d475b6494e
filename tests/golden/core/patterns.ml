(* Patterns, and the types of their aliases. *)

(* Accepted *)
type shape = Dot | Line of int * int | Pair of (int * int) | Box of { mutable side : int };;
let width = function Dot -> 0 | Line (w, _) | Pair (w, _) | Box { side = w } -> w;;
let is_line = function Line _ -> true | _ -> false;;
let grow = function Box b -> b.side <- b.side + 1 | _ -> ();;
let classify = function 'a' .. 'z' -> 1 | _ -> 0;;
let nested = function [| lazy (Some x) |] :: _ when x > 0 -> x | _ -> 0;;
let caught f = match f () with x -> Some x | exception Not_found -> None;;
let opened = function Seq.(Cons (x, _)) -> Some x | Seq.Nil -> None;;
let map_ok f = function Ok x -> Ok (f x) | Error _ as e -> e;;
let any_list = function ([] : _ list) as nil -> nil | _ -> [];;
let int_list = function ([] : int list) as nil -> nil | _ -> [];;
let partly ((`A, _ : _ * int) as pair) = pair;;
let same_cell = function { contents = None } as cell -> cell | cell -> cell;;

(* Refused *)
let f (x, x) = x;;
let f = function Some x | None -> 0;;
let f = function (x, 0, "") | (0, _, x) -> 0;;
let f = function Line p -> p;;
let f = function Box b -> b;;
let f = function 1 .. 9 -> 0;;
let f = function Some (exception Exit) -> 0;;
let f x = match x with exception Exit -> 0;;
let f ({ contents = None } as cell) = cell := Some 1; cell := Some "one";;
let f ([||] as empty) = ((empty : int array), (empty : string array));;
let rec (a, b) = (1, 2);;
