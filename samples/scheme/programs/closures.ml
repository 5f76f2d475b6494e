(* Closures, currying and partial application. *)
let compose f g x = f (g x)
let twice f = compose f f

let counter () =
  let count = ref 0 in
  fun () -> incr count; !count

let () =
  let a = counter () and b = counter () in
  ignore (a ());
  Printf.printf "%d %d\n" (a ()) (b ());
  Printf.printf "%d %s\n" (twice twice (( * ) 2) 1) (twice (fun s -> s ^ "!") "hey");
  [ 1; 2; 3 ] |> List.map (( + ) 10) |> List.iter (Printf.printf "%d;");
  print_newline @@ ()
