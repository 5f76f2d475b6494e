type ('a, 'b) tree = Leaf | Node of 'a * ('b -> unit) | Cell of { mutable size : int }
type poly = { name : string; apply : 'a. 'a -> 'a }
type id = private int [@@immediate]
exception Stop of int
exception Halt = Stop
external same : 'a -> 'a = "%identity"
let grow = function Cell c -> c.size <- c.size + 1 | Leaf | Node _ -> ()
let rename p = { p with name = p.apply "" }
let made = { name = ""; apply = (fun x -> x) }
let use { apply; _ } = (apply 1, apply 'a')
let kind f = match f () with [| ('a' .. 'z' | '_'), (lazy 0) |] when true -> 1 | _ | (exception Halt _) -> 0
let retype = function None as nothing -> nothing | Some n -> Some (n > 0)
let local () = let exception E in try raise E with E -> [%extension_constructor E]
