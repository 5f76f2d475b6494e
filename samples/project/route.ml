(* Dijkstra's algorithm. This unit has no interface, so others see all of it. *)

type t = { length : int; last : string; before : string list }

module Frontier = Heap.Make (struct
  type nonrec t = t
  let compare a b = Int.compare a.length b.length
end)

let towns route = List.rev (route.last :: route.before)

let shortest graph ~from ~goal =
  let extend route frontier (town, length) =
    let before = route.last :: route.before in
    Frontier.add { length = route.length + length; last = town; before } frontier
  in
  let rec search seen frontier =
    match Frontier.pop frontier with
    | None -> None
    | Some (route, _) when route.last = goal -> Some route
    | Some (route, rest) when List.mem route.last seen -> search seen rest
    | Some (route, rest) ->
        Graph.roads graph ~from:route.last
        |> List.fold_left (extend route) rest
        |> search (route.last :: seen)
  in
  search [] Frontier.(add { length = 0; last = from; before = [] } empty)
