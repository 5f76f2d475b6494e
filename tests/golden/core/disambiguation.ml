(* Choosing among constructors and fields of one name. *)

(* Accepted *)
type point = { x : int; y : int };;
type label = { x : string; text : string };;
type light = Off | Dim;;
type fan = Off | Fast;;
let latest r = r.x;;
let annotated (r : point) = r.x;;
let by_other_field { x; y } = x + y;;
let by_earlier_use r = r.y + r.x;;
let by_result () : light = Off;;
let by_first_case = function Dim -> 1 | Off -> 0;;
let by_first_item = [ Dim; Off ];;
let by_argument (l : light) = l = Off;;
let by_base (r : point) = { r with x = 0 };;
let piped (r : point) = r |> fun r -> r.x;;
module Group = struct type first = Both and second = Both let inside = Both end;;
let outside = Group.Both;;
let out_of_scope (node : int Seq.node) = match node with Nil -> 0 | Cons (n, _) -> n;;

(* Refused *)
let f r = r.x ^ string_of_int r.y;;
let f = function Off -> 0 | Dim -> 1;;
let f = [ Off; Dim ];;
let f (l : point list) = List.map (fun r -> r.x) l;;
let f = { y = 1; text = "" };;
let f : light = Fast;;
let f = Nil;;
