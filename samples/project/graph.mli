(* Towns, and two-way roads between them. *)

type t

val empty : t
val add_road : ?length:int -> string -> string -> t -> t
val roads : t -> from:string -> (string * int) list
