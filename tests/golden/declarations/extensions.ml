(* Open types and exceptions. *)

(* Accepted *)
exception Plain;;
exception Two of int * string;;
exception Inline of { code : int; mutable seen : bool };;
exception Packed : 'a * ('a -> string) -> exn;;
exception Again = Two;;
exception Inline_again = Inline;;
let code = function Inline_again { code; _ } -> code | _ -> 0;;
type exn += Extended of int;;
type 'a event = ..;;
type 'b event += Value of 'b | Nothing;;
type _ event += Number : int -> int event;;
type 'a event += Same = Value | Count = Number;;
type 'a event += private Secret of 'a;;
type 'a event += private Still_secret = Secret;;
type 'a renamed = 'a event = ..;;
type 'a renamed += Through = Value;;
type 'a only_lists = .. constraint 'a = _ list;;
type 'a only_lists += List of 'a;;
module Closed : sig type t = private .. type t += A end = struct type t = .. type t += A end;;
type Closed.t += B = Closed.A;;
module Hidden : sig type exn += private E end = struct exception E end;;

(* Refused *)
exception E of 'a;;
exception E of [> `A ];;
exception E : int;;
exception E = None;;
exception E = Missing;;
exception E = Value;;
type int += A;;
type event += A;;
type 'a event += A of 'b;;
type 'a event += A = Secret;;
type 'a event += A = Not_found;;
type Closed.t += C;;
type t = int = ..;;
let v = Secret 1;;
module M : sig exception E of int end = struct exception E of bool end;;
module M : sig exception E of int * int end = struct exception E of (int * int) end;;
module M : sig exception E end = Hidden;;
module M : sig type 'a event += A of 'a end = struct type 'a event += A : 'a -> 'a event end;;
module M : sig type t = .. end = Closed;;

(* A signature may list the constructors of a private type, to which no structure can add. *)
module Closed : sig type t = private .. type t += Only end = struct type t = .. type t += Only end;;
module Bad = struct type Closed.t += Another end;;
