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
module type Carrier = sig type t end;;
module Named = struct module type S = sig end type t = (module S) end;;
let carried (type a) (module C : Carrier with type t = a) : a list = [];;
let by_name = carried (module Named);;

(* Refused *)
let f : 'a. 'a -> 'a = succ;;
let f : 'a 'b. 'a -> 'b = fun x -> x;;
let f y = let g : 'a. 'a -> 'a = fun _ -> y in g;;
let f : 'a. 'a -> _ = fun x -> x;;
let f g = { apply = g };;
let f = { apply = (let last = ref [] in fun l -> let before = !last in last := l; before) };;
let f = let p : 'a. 'a list * _ = ([], ref []) in snd p := [ 1 ]; snd p := [ "one" ];;
let f : 'r. ([> `A ] as 'r) -> 'r = fun x -> if true then x else `B;;
let f (type a) (x : a) = x + 1;;
let f cell (type a) (x : a) = cell := x;;
