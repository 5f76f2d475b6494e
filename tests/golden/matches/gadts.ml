type _ t = Int : int t | Bool : bool t;;
type empty = |;;

(* A value that has no type is not missing. *)
let only_int : int t -> int = function Int -> 0;;
let same (type a) (x : a t) (y : a t) = match x, y with Int, Int -> 0 | Bool, Bool -> 1;;
let dependent (type a) (x : a t) (v : a) = match x, v with Int, _ -> 0 | Bool, (true | false) -> 1;;
let single_case : empty option -> int = function None -> 0;;

(* But these are. *)
let two_types (type a b) (x : a t) (y : b t) = match x, y with Int, _ -> 0 | Bool, Bool -> 1;;
let behind_default (type a) (x : a t) (v : a) = match x, v with Int, _ -> 0 | Bool, true -> 1;;
module Hidden : sig type u end = struct type u = int end;;
let maybe_int : Hidden.u t option -> int = function None -> 0;;

(* Refutations. *)
let absurd : empty -> 'a = function _ -> .;;
let no_string : string t option -> int = function None -> 0 | Some _ -> .;;
let in_pair : (int * char t) option -> int = function None -> 0 | _ -> .;;
let reachable : int t option -> int = function None -> 0 | _ -> .;;
type 'a box = Box of 'a;;
let deep_enough : empty box box box box -> int = function _ -> .;;
let too_deep : empty box box box box box -> int = function _ -> .;;

(* A case that only types rule out. *)
let unreachable : int t -> int = function Int -> 0 | _ -> 1;;
