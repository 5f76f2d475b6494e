let add x y = x + y;;
let add_pair (x, y) = x + y;;
add_pair 1 2;;
add (1 + 2,abs 3) + 1;;
add 1 -2 + 3;;
add -1 2;;
1 + read_int;;
let rec length l n = match l with [] -> n | _ :: t -> 1 + length t;;
(* No variable fits, so there is no text to offer. *)
add 1 + 2;;
String.make 'a' 3;;
let prefix s = String.sub 0 2 (s ^ "");;
print_int succ 1;;
print_int 1 + 2;;
