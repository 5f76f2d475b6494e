(* The types of polymorphic variants, and private rows. *)

(* Accepted *)
type ab = [ `A | `B of int ];;
type abc = [ ab | `C ];;
type repeated = [ ab | abc | `B of int ];;
type 'a wrapped = [ `W of 'a ];;
type instance = [ int wrapped | `X ];;
let lower (x : [> ab ]) = x;;
let upper (x : [< abc ]) = x;;
let both (x : [< abc > `A `C ]) = x;;
let conjunction (x : [< `A of int & bool | `B of & int ]) = x;;
let merged (x : [ `A of 'a | `A of int ]) (y : 'a) = y;;
let pattern = function #ab -> 1 | #wrapped -> 2;;
type tree = [ `Leaf | `Node of 'a * 'a ] as 'a;;
type 'a bounded = [< `A | `B ] as 'a;;
type at_least = private [> `A of int ];;
type at_most = private [< abc > `A ];;
type +'a covariant_row = private [> `A of 'a ];;
let build : at_least = `A 1;;
module Lower : sig type t = private [> `A ] end = struct type t = [ `A | `B ] end;;
module Upper : sig type t = private [< `A | `B ] end = struct type t = [ `A ] end;;
module Narrower : sig type t = private [> `A ] end = struct type t = private [> `A | `B ] end;;
module Self : sig type t = private [> `A of t ] end = struct type t = [ `A of t | `B ] end;;
module Alias : sig type t = private [> `A of 'r ] as 'r end = struct type t = [ `A of t | `B ] end;;
module type Fixed = sig type t = private [> `A ] end with type t = abc;;
module type Refined = sig type t = private [> `A ] end with type t = private [> `A | `B ];;

(* Refused *)
type t = [ `A | `A of int ];;
type t = [ ab | `B of bool ];;
type t = [ `A of int & bool ];;
type t = [ `A of & int ];;
let f (x : [< `A of int & bool > `A ]) = x;;
let f (x : [< `A > `B ]) = x;;
type t = [ int | `A ];;
type 'a t = [ 'a | `A ];;
type t = [ at_least | `B ];;
type t = [ u | `A ] and u = [ `B ];;
type t = [ `jagJhn | `oZshTt | `Aa | `azdwbie | `c7diagq ];;
let f = function #int -> 1;;
let f = function #at_least -> 1;;
type t = private [< `A > `A ];;
type t = private [> `A of 'a ];;
type -'a t = private [> `A of 'a ];;
let other : at_least = `B;;
let maybe : at_most = `C;;
module M : sig type t = private [> `A ] end = struct type t = [ `B ] end;;
module M : sig type t = private [< `A | `B ] end = struct type t = [ `A | `C ] end;;
module M : sig type t = private [< `A | `B ] end = struct type t = private [> `A ] end;;
module M : sig type t = private [> `A of int ] end = struct type t = [ `A of bool ] end;;
module M : sig type t = private [> `A ] end = struct type t = private [< `A | `B ] end;;
module M : sig type t = private [> `A ] end = struct type t end;;

(* A private abbreviation has no constructors to offer to a private row. *)
module Bad : sig type t = private [> `A ] end = struct type t = private [ `A ] end;;

(* An abbreviation that constrains a variant equals its expansion. *)
type 'a with_a = 'a constraint 'a = [> `A ];;
let together (x : 'a with_a) (y : 'a) = [ x; y ];;
type ('a, 'b) twice = 'a constraint 'a = [> `A ] constraint 'b = 'a;;
