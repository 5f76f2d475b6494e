(* Two slips in one definition are two errors. *)
let wait = function Some r -> while r < 10 do incr r done | None -> print_newline

(* A failure that becomes a note keeps its fix. *)
let count = ref 0
let next () = count + 1
let previous () = count - 1

(* One slip that clashes twice has its fix once. *)
let add x y = x + y
let sum = add (1, 2) + 3 + String.length 4
