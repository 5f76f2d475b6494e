(* Explicit polymorphism and locally abstract types. *)

(* Accepted *)
type 'a nest = Flat of 'a | Deep of ('a * 'a) nest;;
let rec depth : 'a. 'a nest -> int = function Flat _ -> 0 | Deep n -> 1 + depth n;;
type mapper = { apply : 'a. 'a list -> 'a list };;
let reverse = { apply = List.rev };;
let both { apply } = (apply [ 1 ], apply [ "one" ]);;
let inferred_rest : type a. a list -> _ = fun _ ~why x -> failwith why;;
let first_use : int = inferred_rest [] ~why:"" 1;;
let second_use : bool = inferred_rest [] ~why:"" "one";;
let free : 'a. 'a -> 'b = fun _ x -> [ x ];;
let two_uses = (free () 1, free () "one");;
let sort (type a) compare (l : a list) =
  let module S = Set.Make (struct type t = a let compare = compare end) in S.elements (S.of_list l);;
let bounded : 'r. ([> `A ] as 'r) -> 'r = fun x -> if true then x else `A;;
let aliased (type a) (l : [ `Nil | `Cons of a * 'l ] as 'l) = match l with `Nil -> l | `Cons (_, l) -> l;;
type scorer = { score : 'r. ([< `A | `B of int ] as 'r) -> int };;
let by_name = let total = function `A -> 0 | `B n -> n in { score = total };;
let by_default = { score = (function `B n -> n | _ -> 0) };;
let partial = { score = (fun `A -> 0) };;
let named_inside : 'a. 'a -> 'a list = fun (x : 'b) -> ([ x ] : 'b list);;
let rec size : 'a. 'a nest -> int = function Flat x -> weigh x | Deep n -> size n and weigh _ = 1;;
let relaxed : 'a. 'a list * _ = Fun.id ([], []);;
module type Carrier = sig type t end;;
module Named = struct module type S = sig end type t = (module S) end;;
let carried (type a) (module C : Carrier with type t = a) : a list = [];;
let packed_path = carried (module Named);;

(* Refused *)
let f : 'a. 'a -> 'a = succ;;
let f : 'a 'b. 'a -> 'b = fun x -> x;;
let f y = let g : 'a. 'a -> 'a = fun _ -> y in g;;
let f : 'a. 'a -> _ = fun x -> x;;
let f g = { apply = g };;
let f = { apply = (let last = ref [] in fun l -> let before = !last in last := l; before) };;
let f = let p : 'a. 'a list * _ = ([], ref []) in snd p := [ 1 ]; snd p := [ "one" ];;
let f : 'r. ([> `A ] as 'r) -> 'r = fun x -> if true then x else `B;;
let f = { score = (fun (`A : [ `A ]) -> 0) };;
let f = { score = (fun x -> if x = `A then 0 else 1) };;
let f : 'r 's. ([> `A ] as 'r) -> ([> `A ] as 's) = fun x -> x;;
let f : 'r. ([< `A | `B ] as 'r) -> [ `A | `B ] = fun x -> x;;
let rec f : 'a. 'a -> 'a = fun x -> let l = !seen in seen := [ x ]; List.hd l and seen = ref [];;
let rec f : 'a. 'a -> int = fun x -> h x and g : 'r. ([< `A ] as 'r) -> int = fun x -> h x and h _ = 0;;
let f (type a) (x : a) = x + 1;;
let f cell (type a) (x : a) = cell := x;;
