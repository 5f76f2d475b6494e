(* A failed match or assertion tells where it is. *)
[@@@warning "-8"]

let first = function x :: _ -> x
let unwrap (Some x) = x

let report f =
  try f () with
  | Match_failure (_, line, column) -> Printf.printf "match at %d:%d\n" line column
  | Assert_failure (_, line, column) -> Printf.printf "assertion at %d:%d\n" line column

let () =
  report (fun () -> first []);
  report (fun () -> unwrap None);
  report (fun () -> assert (1 > 2))
