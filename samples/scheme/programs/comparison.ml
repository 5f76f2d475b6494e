(* Comparison at known types is specialised; the rest is structural. *)
type metres = int
type shape = Point | Line of int | Empty | Box of int * int

let shorter (a : metres) b = a < b
let before (a : string) b = a < b
let smaller a b = a < b

let () =
  Printf.printf "%b %b %b\n" (shorter 1 2) (before "b" "ab") (smaller (1, "b") (1, "c"));
  List.iter
    (fun (a, b) -> Printf.printf "%d " (compare a b))
    [ (Point, Empty); (Line 9, Empty); (Box (0, 0), Line 1); (Box (1, 2), Box (1, 2)) ];
  Printf.printf "%b %b %b\n" ([| 9 |] < [| 1; 1 |]) ([ 9 ] < [ 1; 1 ]) (None < Some false);
  let cell = ref 0 in
  Printf.printf "%b %b %b\n" (cell == cell) (cell == ref 0) (cell = ref 0)
