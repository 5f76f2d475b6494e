(* Applicative functors. *)
module type T = sig type t end;;
module Box (X : T) : sig type t val box : X.t -> t end = struct type t = X.t let box x = x end;;
module A = Box (Int);;
module B = Box (Int);;
let same (x : A.t) : B.t = x;;
let named (x : Box(Int).t) : A.t = x;;
module I = Int;;
let through_alias (x : Box(I).t) : A.t = x;;
module Pair (X : T) (Y : T) = struct type t = X.t * Y.t end;;
module P = Pair (Int) (String);;
module Apply (F : functor (X : T) -> T) = struct type t = F(Int).t end;;
module Applied = Apply (Box);;
let higher (x : Applied.t) : A.t = x;;
module Wider : functor (X : Set.OrderedType) -> T = Box;;
(* An argument without a path is eliminated from the result. *)
module C = Box (struct type t = int end);;
module Q = Pair (struct type t = A end) (Int);;
module Wrap (X : T) = struct type t = W of X.t type u = X.t module M = X end;;
module W = Wrap (struct type t = bool end);;
module W = Wrap (struct type t = Hidden end);;
module W = Wrap (struct type t = private int end);;
(* Generative functors. *)
module Fresh () : T = struct type t = int end;;
module F1 = Fresh ();;
module F2 = Fresh ();;
module Outer () = Fresh ();;
(* Refused. *)
let differ (x : A.t) : C.t = x;;
let differ (x : Box(Char).t) : A.t = x;;
let differ (x : F1.t) : F2.t = x;;
module Bad = Box (struct end);;
module Bad = Box (struct type t = Hidden end);;
module Bad = Int (Int);;
module Bad = Fresh (Int);;
module Bad (X : T) = Fresh ();;
module Bad : functor (X : sig end) -> T = Box;;
module Bad : functor () -> T = Box;;
module Bad : functor (X : T) -> sig val missing : int end = Box;;
type bad = Box(Fun).t;;
type bad = Int(Int).t;;
type bad = Fresh(Int).t;;
let bad = Box.box;;
(* An argument without a name leaves a private abbreviation private, at every depth. *)
module Level (X : sig end) = struct type t = private int end;;
module Tree (X : sig end) = struct type t = private [ `Test of t -> bool ] end;;
module Both (X : sig end) = struct
  type level = Level(X).t
  type levels = Level(X).t list
  type tree = Tree(X).t
end;;
module Unnamed = Both (struct end);;
(* The relaxed value restriction sees the variance that an application gives a type. *)
module Empty (C : sig type 'a t val make : unit -> 'a t end) = struct
  type 'a t = 'a C.t
  let make () : 'a t = C.make ()
end;;
module Lists = Empty (struct type 'a t = 'a list let make () = [] end);;
module Queues = Empty (struct type 'a t = 'a Queue.t let make = Queue.create end);;
let general = Lists.make ();;
let weak = Queues.make ();;

(* A type that loses its constructors in one application has them in the next *)
module Wrap (X : sig type t end) = struct type u = Wrapped of X.t type v = Plain end;;
module Lost = Wrap (struct type t = Z end);;
Lost.Plain;;
module Kept = Wrap (Int);;
Kept.Wrapped 1;;
