(1 + 2 ;;
[1; 2 ;;
[| 1; 2 ] ;;
{ a = 1 ;;
f (g [1; 2) ;;
begin print_newline () ;;
let f x = let y = x y + 1 ;;
let* x = y ;;
if x > 0 1 else 2 ;;
match x | A -> 1 ;;
try f x ;;
while true print_newline () done ;;
for i = 1 to 2 do f i ;;
type t = [ `A | `B ;;
let f (x : int = x ;;
x [@inline 1) ;;
object method m = 1 ;;
module M = struct let x = 1
