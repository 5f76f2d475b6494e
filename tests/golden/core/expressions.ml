(* The core expressions. *)

(* Accepted *)
let compose f g x = f (g x);;
let rec even n = n = 0 || odd (n - 1) and odd n = n <> 0 && even (n - 1);;
let two_uses = let id x = x in (id 1, id "one");;
let matched = match fun x -> x with id -> (id 1, id "one");;
let literals = (1l, 2L, 3n, 4., 'c', {|raw|});;
let cells = [| ref 1; ref 2 |];;
let count n = let r = ref 0 in for i = n downto 1 do r := !r + i done; !r;;
let spin f = while f () do () done;;
let maybe c = if c then print_newline ();;
let never () = assert false;;
let later x = lazy (x, x);;
let guarded f = try f () with Failure text -> text | Exit -> "exit";;
let local x = let exception Stop of int in try raise (Stop x) with Stop n -> n;;
let shared (x : 'a) (y : 'a) = (x, y);;
type ('a, 'b) entry = { key : 'a; mutable data : 'b };;
let rekey e = { e with key = "key" };;
let store e v = e.data <- v;;
let ( let* ) = Option.bind and ( and* ) a b = Option.bind a (fun x -> Option.map (fun y -> (x, y)) b);;
let sum a b = let* x = a and* y = b in Some (x + y);;
let ( .%{} ) table key = Hashtbl.find table key;;
let first table = table.%{0};;

(* Refused *)
let f x = x x;;
let f id = (id 1, id "one");;
let rec f x = f 1 + f "one";;
let f c = if c then 1;;
let f = [ 1; "two" ];;
let f = 1 2;;
let f e = e.key <- 1;;
let f = { key = 1 };;
let f () = for i = 1 to 2. do () done;;
let f () = try 1 with Exit -> "exit";;
let f = let id (x : 'a) = x in (id 1, id "one");;
let f = 4611686018427387905;;
