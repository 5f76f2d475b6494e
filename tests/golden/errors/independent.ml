(* Three faults in three definitions, each of which uses the one before. *)
let double x = x * "2"
let shown = print_string (string_of_int (double 1) ^ 3)
let () = if 1 then shown
