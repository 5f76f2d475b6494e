(* Mutual recursion, and tail calls that need no stack. *)
let rec even n = n = 0 || odd (n - 1)
and odd n = n <> 0 && even (n - 1)

let rec ackermann m n =
  if m = 0 then n + 1
  else if n = 0 then ackermann (m - 1) 1
  else ackermann (m - 1) (ackermann m (n - 1))

let () = Printf.printf "%b %b %d\n" (even 20_000) (odd 8) (ackermann 2 3)
