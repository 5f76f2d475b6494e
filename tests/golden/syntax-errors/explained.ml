1 in 2 ;;
if x then f (); g () else h () ;;
let a = 1
let b = 2 in b ;;
let a () = print_string "a";
let b = 2 ;;
let val = 1 ;;
let f method = 1 ;;
type t = { end : int } ;;
let x = 1
for i = 1 to 2 do () done ;;
f x) ;;
f ~to:1 ;;
List.map fun x -> x ;;
print_string "no closing quote;
print_string "done ;;
