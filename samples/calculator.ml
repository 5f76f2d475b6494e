(* An evaluator: variants, records, exceptions and a mutable counter. *)

type operator = Add | Subtract | Multiply | Divide

type expression =
  | Number of int
  | Variable of string
  | Binary of operator * expression * expression
  | Let of { name : string; value : expression; body : expression }

type statistics = { mutable steps : int }

exception Unbound of string

let apply = function Add -> ( + ) | Subtract -> ( - ) | Multiply -> ( * ) | Divide -> ( / )

let rec evaluate statistics scope expression =
  statistics.steps <- statistics.steps + 1;
  let inner = evaluate statistics in
  match expression with
  | Number n -> n
  | Variable name -> ( try List.assoc name scope with Not_found -> raise (Unbound name))
  | Binary (operator, left, right) -> apply operator (inner scope left) (inner scope right)
  | Let { name; value; body } -> inner ((name, inner scope value) :: scope) body

let report expression =
  let statistics = { steps = 0 } in
  match evaluate statistics [] expression with
  | value -> Printf.printf "%d, in %d steps\n" value statistics.steps
  | exception Unbound name -> Printf.printf "%s is unbound\n" name
  | exception Division_by_zero -> print_endline "division by zero"

let () =
  let square = Binary (Multiply, Variable "x", Variable "x") in
  report (Let { name = "x"; value = Binary (Add, Number 3, Number 4); body = square });
  report square;
  report (Binary (Divide, Number 1, Binary (Subtract, Number 2, Number 2)))
