(* A counter-example for each kind of pattern. *)
type colour = Red | Green | Blue | Mix of colour * colour;;
let constructors = function Red -> 0 | Mix (Red, _) -> 1;;
let lists = function [] -> 0 | [ _ ] -> 1 | [] :: _ -> 2;;
let nested = function None | Some None -> 0 | Some (Some (Ok _)) -> 1;;
let integers = function 0 | 1 | -1 -> 0;;
let sized = function 0L, _ -> 0 | _, 0l -> 1;;
let floats = function 0.0 | 1e0 -> 0;;
let strings = function "" | "1" -> 0;;
let quoted = function "a\"\n", true -> 0 | _, true -> 1;;
let letters = function 'a' .. 'z' -> 0;;
let one_left = function '\000' .. '\t' | '\011' .. '\255' -> 0;;
let arrays = function [||] | [| _ |] -> 0;;
let lazies = function lazy (Some _) -> 0;;
type point = { x : int; y : int; seen : bool };;
let records = function { seen = true; _ } -> 0 | { x = 0; _ } -> 1;;
type inline = Node of { left : bool; right : bool };;
let inline = function Node { left = true; _ } -> 0;;
let extensible = function Not_found, _ -> 0 | _, true -> 1;;
let guarded = function Some n when n > 0 -> n | None -> 0;;
let tags (v : [ `A | `B of int | `C ]) = match v with `A -> 0;;
let open_tags (v : [> `A ]) = match v with `A -> 0;;
let parameter (Some x) = x;;
let [ only ] = [ 1 ];;
let exceptions f = match f () with true -> 0 | exception _ -> 1;;

(* These are exhaustive. *)
let all_characters = function '\000' .. 'm' -> 0 | 'a' .. '\255' -> 1;;
let diagonal = function true, _ | _, true -> 0 | false, false -> 1;;
let handlers f = try f () with Not_found -> 0;;
