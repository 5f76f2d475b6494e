(* Polymorphic and extensible variants. *)
type basic = [ `Dot | `Square of int ]
type message = ..
type message += Ping | Text of string

let basic_area = function `Dot -> 0 | `Square side -> side * side
let area = function #basic as shape -> basic_area shape | `Rectangle (w, h) -> w * h
let describe = function Ping -> "ping" | Text text -> text | _ -> "unknown"

type message += Later

let () =
  List.iter (fun s -> Printf.printf "%d " (area s)) [ `Dot; `Square 3; `Rectangle (2, 5) ];
  print_endline (String.concat " " (List.map describe [ Ping; Text "hi"; Later ]))
