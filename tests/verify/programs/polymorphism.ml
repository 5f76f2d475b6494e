(* Places that generalise, other than `let`. *)
let first_error = function
  | Ok a, Ok b -> Ok (a ^ b, 1)
  | (Error _ as e), _ | _, (Error _ as e) -> e

type empty = { nil : 'a. 'a list }

let kind = function { nil = 5 :: _ } -> "int" | { nil = true :: _ } -> "bool" | _ -> "none"
let both { nil } = (1 :: nil, "a" :: nil)
let made = { nil = [] }
let scrutinee = match [] with l -> (1 :: l, 'c' :: l)

type 'a nested = Flat of 'a | Nest of ('a * 'a) nested

let rec depth : 'a. 'a nested -> int = function Flat _ -> 0 | Nest n -> 1 + depth n
let relaxed = List.rev []
let weak = ref []
let formats oc = Printf.fprintf oc "%*.*f %Ld %S %a %t%!%%" 1 2 3.0 4L "" output_string "" flush
let scanned text = Scanf.sscanf text "%_d %[^]%%] %r %n" (fun _ -> 'c') (fun s c n -> (s, c, n))

type 'a fold = { fold : 'b. ('b -> 'a -> 'b) -> 'b -> 'b }

let covariant = Fun.id { fold = (fun _ start -> start) }
