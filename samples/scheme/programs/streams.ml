(* Lazy streams: each cell is computed once. *)
type 'a stream = Cons of 'a * 'a stream Lazy.t

let rec from n = Cons (n, lazy (print_char '.'; from (n + 1)))
let rec map f (Cons (x, rest)) = Cons (f x, lazy (map f (Lazy.force rest)))
let rec take n (Cons (x, (lazy rest))) = if n = 1 then [ x ] else x :: take (n - 1) rest

let () =
  let naturals = from 1 in
  List.iter (Printf.printf " %d") (take 4 (map (fun n -> n * n) naturals));
  List.iter (Printf.printf " %d") (take 5 naturals);
  print_newline ()
