(* Labelled arguments in any order, and left out. *)
let range ~first ~last ~step = List.init (((last - first) / step) + 1) (fun i -> first + (i * step))
let show items = print_endline (String.concat "," (List.map string_of_int items))

let () =
  show (range ~step:2 ~last:9 ~first:1);
  let by_three = range ~step:3 in
  show (by_three ~last:9 ~first:0);
  let to_four = range ~last:4 ~first:0 in
  show (to_four ~step:4)
