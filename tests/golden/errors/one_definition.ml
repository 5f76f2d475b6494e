(* Three faults in one definition. *)
let report n =
  let next = n + "one" in
  print_string 3;
  if 'y' then next else 0
