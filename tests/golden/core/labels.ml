(* Labelled and optional arguments. *)

(* Accepted *)
let range ?(step = 1) ~first ~last () = (last - first) / step;;
let any_order = range ~last:9 () ~first:1;;
let later = range ~last:9;;
let defaulted = range ();;
let forward ?step () = range ?step ~first:0 ~last:9 ();;
let divide ~num ~den = num / den;;
let total = divide 6 3;;
let scale ?(by = 2) x = by * x;;
let erased = List.map scale [ 1; 2 ];;
let inferred f = f ~x:1 ~y:2;;
let written (f : x:int -> y:int -> int) = f ~y:2 ~x:1;;
let rec countdown ~from n = if n = 0 then from else countdown (n - 1) ~from;;
let result_takes_it = Fun.id ~x:1;;

(* Refused *)
let f = divide ~top:1;;
let f = range ~step:(Some 1);;
let f = range ?step:1;;
let f g = (g ~x:1 ~y:2, g ~y:2 ~x:1);;
let f = inferred (fun ~y ~x -> x + y);;
let f : int -> int = fun ~x -> x;;
let f = List.fold_left divide;;
let f ?(x = "one") () = x + 1;;
