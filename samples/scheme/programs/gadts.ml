(* A typed evaluator, and an existential type. *)
type _ term =
  | Int : int -> int term
  | Is_zero : int term -> bool term
  | If : bool term * 'a term * 'a term -> 'a term
  | Pair : 'a term * 'b term -> ('a * 'b) term

type shown = Shown : 'a term * ('a -> string) -> shown

let rec eval : type a. a term -> a = function
  | Int n -> n
  | Is_zero t -> eval t = 0
  | If (test, yes, no) -> eval (if eval test then yes else no)
  | Pair (a, b) -> (eval a, eval b)

let () =
  List.iter
    (fun (Shown (term, show)) -> print_endline (show (eval term)))
    [ Shown (If (Is_zero (Int 1), Int 2, Int 3), string_of_int);
      Shown (Pair (Int 4, Is_zero (Int 0)), fun (n, b) -> Printf.sprintf "%d %b" n b) ]
