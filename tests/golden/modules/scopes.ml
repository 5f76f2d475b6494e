(* Local modules, and types that must not leave their scope. *)
let n = let module M = struct let x = 1 end in M.x;;
let n = let module M = struct type t = int let x : t = 1 end in M.x;;
let size l = let module S = Set.Make (Int) in S.cardinal (S.of_list l);;
let empty = let module S = Set.Make (Int) in S.empty;;
let n = let open struct let x = 2 end in x;;
let n = List.(length (rev [ 1 ]));;
let id = let module M = struct let id x = x end in M.id;;
let id = let module M = struct let cell = ref 0 end in fun x -> x;;
let id = let module M = struct exception E end in fun x -> x;;
module Weak = struct let r = ref [] end;;
let () = Weak.r := [ 1 ];;
(* Refused. *)
let bad = let module M = struct type t = A end in M.A;;
let bad = let open struct type t = A end in A;;
let bad x = let module M = struct type t = A let () = ignore (x = A) end in ();;
module Cell = struct type t = A let r = ref [] end;;
let () = Cell.r := [ Cell.A ];;
module Bad : sig type t val r : t list ref end = struct let r = ref [] type t = A end;;
let bad = let module M = struct let r = ref [] end in M.r := [ 1 ]; M.r := [ true ];;
