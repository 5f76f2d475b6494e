(* Merge sort and quicksort, at several types. *)
let rec merge a b =
  match (a, b) with
  | [], rest | rest, [] -> rest
  | x :: xs, y :: _ when x <= y -> x :: merge xs b
  | _, y :: ys -> y :: merge a ys

let rec halve = function
  | x :: y :: rest -> let a, b = halve rest in (x :: a, y :: b)
  | short -> (short, [])

let rec merge_sort = function
  | ([] | [ _ ]) as sorted -> sorted
  | items -> let a, b = halve items in merge (merge_sort a) (merge_sort b)

let rec quicksort = function
  | [] -> []
  | pivot :: rest ->
      let low, high = List.partition (fun x -> x < pivot) rest in
      quicksort low @ (pivot :: quicksort high)

let () =
  List.iter (Printf.printf "%d ") (merge_sort [ 5; -1; 9; 3; 3; 0 ]);
  print_endline (String.concat " " (quicksort [ "pear"; "Fig"; "apple"; "" ]))
