type _ term =
  | Int : int -> int term
  | Pair : 'a term * 'b term -> ('a * 'b) term
  | First : ('a * 'b) term -> 'a term

let rec eval : type a. a term -> a = function
  | Int n -> n
  | Pair (a, b) -> (eval a, eval b)
  | First p -> fst (eval p)

type (_, _) eq = Refl : ('a, 'a) eq

let cast (type a b) (Refl : (a list, b list) eq) (x : a) : b = x
let absurd : (int, string) eq -> 'a = function _ -> .

type some_row = Row : [< `A | `B of string ] -> some_row

let text (Row r) = match r with `A -> "" | `B s -> s
let open_row (type a) (x : [> `A of a ]) (y : a) = match x with `A z -> z | _ -> y
