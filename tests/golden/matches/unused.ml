let after_wildcard = function _ -> 0 | 1 -> 1;;
let covered_together = function true, _ -> 0 | _, true -> 1 | false, false -> 2 | _ -> 3;;
let same_float = function 1.0 -> 0 | 1e0 -> 1 | _ -> 2;;
let within_range = function 'a' .. 'z' -> 0 | 'b' .. 'd' -> 1 | _ -> 2;;
let handlers f = try f () with Not_found -> 0 | Stdlib.Not_found -> 1;;
let exceptions f = match f () with _ -> 0 | exception _ -> 1 | exception Exit -> 2;;
let alternatives = function Some 0 -> 0 | Some (0 | 1) | None | None -> 1 | _ -> 2;;

(* These have no unused case. *)
let after_guard = function n when n > 0 -> 0 | _ -> 1;;
let overlapping = function 'a' .. 'm' -> 0 | 'h' .. 'z' -> 1 | _ -> 2;;
let value_or_exception f = match f () with None | (exception Exit) -> 0 | Some n -> n;;
