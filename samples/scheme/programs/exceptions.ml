(* Raising, handling and passing on exceptions. *)
exception Empty
exception Bad of int * string
exception Vacant = Empty

let attempt f =
  match f () with
  | 0 | (exception Exit) -> "nothing"
  | n -> string_of_int n
  | exception Vacant -> "empty"
  | exception Bad (code, why) when code > 0 -> why
  | exception (Invalid_argument why | Failure why) -> why
  | exception Division_by_zero -> "division"

let () =
  List.iter
    (fun f -> print_endline (try attempt f with Bad _ -> "passed on"))
    [ (fun () -> 7); (fun () -> raise Exit); (fun () -> raise Empty);
      (fun () -> raise (Bad (1, "bad"))); (fun () -> raise (Bad (0, "")));
      (fun () -> [| 1 |].(1)); (fun () -> int_of_string "x"); (fun () -> 1 / 0) ]
