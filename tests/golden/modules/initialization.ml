(* Each cycle has a module of functions and lazy values, which can be filled in afterwards. *)
module rec Table : sig val size : int end = struct let size = Count.next 0 end
and Count : sig val next : int -> int val start : int Lazy.t end =
  struct let next n = n + 1 let start = lazy Table.size end;;
(* Types make no cycle at run time. *)
module rec Left : sig type t = Right.t list val empty : t end =
  struct type t = Right.t list let empty = [] end
and Right : sig type t = Node of Left.t val leaf : t end =
  struct type t = Node of Left.t let leaf = Node Left.empty end;;
(* Warned of: `ocamlc -c` refuses these. *)
module rec Width : sig val it : int end = struct let it = Height.it end
and Height : sig val it : int val get : unit -> int end =
  struct let it = 1 let get () = Width.it end;;
module rec Self : sig exception Stop val run : unit -> unit end =
  struct exception Stop let run () = raise Self.Stop end;;
