(* Constants that are spelt differently may still match one value. *)
let range = function ('a' .. 'z', x, _) | ('a', _, x) when x > 0 -> 1 | _ -> 0
let float = function (1.0, x, _) | (1., _, x) when x > 0 -> 1 | _ -> 0
let overlap = function ('a' .. 'm', x, _) | ('k' .. 'z', _, x) when x > 0 -> 1 | _ -> 0

(* No warning 57 from here on. *)
let apart = function ('a' .. 'm', x, _) | ('n', _, x) when x > 0 -> 1 | _ -> 0
let floats = function (1.5, x, _) | (1.7, _, x) when x > 0 -> 1 | _ -> 0
let caught = function
  | 'k' .. 'm', _, _ -> 2
  | ('a' .. 'm', x, _) | ('k' .. 'z', _, x) when x > 0 -> 1
  | _ -> 0
