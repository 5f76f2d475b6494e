(* Nested modules, signatures, aliases, open and include. *)
module Pile : sig
  type 'a t
  exception Empty
  val empty : 'a t
  val push : 'a -> 'a t -> 'a t
  val top : 'a t -> 'a
end = struct
  type 'a t = 'a list
  exception Empty
  let empty = []
  let push x pile = x :: pile
  let top = function x :: _ -> x | [] -> raise Empty
end

module Tools = struct
  module Pile = struct
    include Pile
    let top_or default pile = try top pile with Empty -> default
  end
  let size = 1
  let size = size + 1
  external length : string -> int = "%string_length"
end

module L = List

let () =
  let open Tools in
  Printf.printf "%d %d\n" (Pile.top_or size Pile.empty) Pile.(top (push (length "four") empty));
  let module Local = struct let items = L.rev [ "b"; "a" ] end in
  print_endline (String.concat "" Local.items)
