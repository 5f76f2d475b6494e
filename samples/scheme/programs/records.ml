(* Mutable, inline and polymorphic fields, and copies made with `with`. *)
type account = { owner : string; mutable balance : int }
type event = Deposit of { amount : int; mutable seen : bool } | Close
type mapper = { apply : 'a. 'a list -> 'a list }

let record account = function
  | Deposit d -> d.seen <- true; account.balance <- account.balance + d.amount
  | Close -> account.balance <- 0

let () =
  let first = { balance = 5; owner = "first" } in
  let second = { first with owner = "second" } in
  List.iter (record first) [ Close; Deposit { amount = 20; seen = false } ];
  List.iter (fun { owner; balance } -> Printf.printf "%s %d\n" owner balance) [ first; second ];
  let { apply } = { apply = List.rev } in
  Printf.printf "%d %s\n" (List.hd (apply [ 1; 2 ])) (List.hd (apply [ "a"; "b" ]))
