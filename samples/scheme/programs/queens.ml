(* Six queens, by backtracking over lists. *)
let safe column placed =
  List.mapi (fun gap other -> other <> column && abs (other - column) <> gap + 1) placed
  |> List.for_all (fun ok -> ok)

let rec solutions size = function
  | 0 -> [ [] ]
  | row ->
      solutions size (row - 1)
      |> List.concat_map (fun placed ->
             List.init size succ
             |> List.filter (fun column -> safe column placed)
             |> List.map (fun column -> column :: placed))

let () = List.iter (fun s -> List.iter print_int s; print_newline ()) (solutions 6 6)
