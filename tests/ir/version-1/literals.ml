let numbers = (4611686018427387903, -1l, 9223372036854775807L, 0x1Fn, 1_000.5e-3, '\255')
let text = "tab\t quote\" backslash\\ nul\000 é"
let ( |-> ) x' = [| x' |]
let show = Printf.sprintf "%d"
