(* Uses what the standard library gained after 4.13, so `mlfront -stdlib 4.13` refuses it. *)

let long_lines channel =
  let found = Dynarray.create () in
  In_channel.input_lines channel
  |> List.iteri (fun i line -> if String.length line > 80 then Dynarray.add_last found (i + 1));
  Dynarray.to_list found

let report file =
  let numbers = In_channel.with_open_text file long_lines in
  if List.is_empty numbers then file ^ ": fine"
  else file ^ ": " ^ String.concat ", " (List.map string_of_int (List.take 10 numbers))

let () =
  Array.to_seq Sys.argv |> Seq.drop 1
  |> Seq.map (fun file -> Domain.spawn (fun () -> report file))
  |> List.of_seq
  |> List.iter (fun domain -> print_endline (Domain.join domain))
