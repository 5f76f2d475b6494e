module Towns = Map.Make (String)

type t = (string * int) list Towns.t

let empty = Towns.empty
let roads graph ~from = Option.value (Towns.find_opt from graph) ~default:[]

let add_road ?(length = 1) a b graph =
  let one_way from town graph = Towns.add from ((town, length) :: roads graph ~from) graph in
  graph |> one_way a b |> one_way b a
