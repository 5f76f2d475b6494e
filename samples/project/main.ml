(* Check the whole project with: mlfront samples/project/*.ml* *)

let map =
  Graph.(
    empty
    |> add_road ~length:465 "Paris" "Lyon"
    |> add_road ~length:315 "Lyon" "Marseille"
    |> add_road ~length:585 "Paris" "Bordeaux"
    |> add_road ~length:645 "Bordeaux" "Marseille")

let () =
  match Route.shortest map ~from:"Paris" ~goal:"Marseille" with
  | None -> print_endline "no route"
  | Some route -> Printf.printf "%s: %d km\n" (String.concat ", " (Route.towns route)) route.length
