(* Persistent priority queues. *)

module type ORDERED = sig
  type t
  val compare : t -> t -> int
end

module Make (Item : ORDERED) : sig
  type t
  val empty : t
  val add : Item.t -> t -> t

  (* The least item, and the others. *)
  val pop : t -> (Item.t * t) option
end
