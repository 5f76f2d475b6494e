(* The order in which the parts of an expression are evaluated. *)
type pair = { left : int; mutable right : int }

let say n = print_int n; n

let () =
  ignore ((print_string "f"; fun a b -> a + b) (say 1) (say 2));
  ignore (say 1, say 2, [ say 3; say 4 ], [| say 5; say 6 |]);
  ignore { right = say 1; left = say 2 };
  let a = say 1 and b = say 2 in
  for _ = say a to say b do print_char '.' done;
  ignore (say 1 > 1 && say 2 > 0, say 3 > 1 || say 4 > 0);
  (print_char 'r'; { left = 0; right = 0 }).right <- say 9;
  print_newline ()
