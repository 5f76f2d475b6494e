(* Each evaluation of `let exception` makes a new exception. *)
let with_escape body =
  let exception Escape of int in
  try body (fun n -> raise (Escape n)) with Escape n -> n

let () =
  print_int (with_escape (fun outer -> 100 + with_escape (fun _ -> outer 1)));
  print_char ' ';
  print_int (with_escape (fun _ -> 100 + with_escape (fun inner -> inner 1)));
  print_newline ()
