(* An interpreter for a small functional language. *)
type term =
  | Number of int
  | Name of string
  | Minus of term * term
  | Times of term * term
  | If_zero of term * term * term
  | Function of string * string * term
  | Call of term * term

type value = Int of int | Closure of (value -> value)

let int = function Int n -> n | Closure _ -> failwith "not a number"

let rec eval env = function
  | Number n -> Int n
  | Name x -> List.assoc x env
  | Minus (a, b) -> Int (int (eval env a) - int (eval env b))
  | Times (a, b) -> Int (int (eval env a) * int (eval env b))
  | If_zero (test, yes, no) -> eval env (if int (eval env test) = 0 then yes else no)
  | Function (self, x, body) ->
      let rec call v = eval ((x, v) :: (self, Closure call) :: env) body in
      Closure call
  | Call (f, a) -> (
      match eval env f with Closure f -> f (eval env a) | Int _ -> failwith "not a function")

let run term =
  try string_of_int (int (eval [] term)) with Failure why -> why | Not_found -> "unbound"

let () =
  let n = Name "n" in
  let body = If_zero (n, Number 1, Times (n, Call (Name "f", Minus (n, Number 1)))) in
  let factorial = Function ("f", "n", body) in
  List.iter (fun t -> print_endline (run t)) [ Call (factorial, Number 10); factorial; n ]
