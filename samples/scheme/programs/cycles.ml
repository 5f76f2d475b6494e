(* Data that refers to itself. *)
type station = { name : string; next : station }

let rec north = { name = "north"; next = south }
and south = { name = "south"; next = north }

let rec beats = 1 :: 2 :: 3 :: beats
let rec take n = function x :: rest when n > 0 -> x :: take (n - 1) rest | _ -> []

let rec handlers = [ count_down ]
and count_down n = if n = 0 then "done" else List.hd handlers (n - 1)

let () =
  print_endline north.next.next.next.name;
  List.iter print_int (take 8 beats);
  print_endline (count_down 3)
