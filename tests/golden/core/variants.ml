(* Polymorphic variants. *)

(* Accepted *)
let tags = [ `Red; `Gray 5 ];;
let closed = function `Red -> 0 | `Gray n -> n;;
let opened = function `Red -> 0 | _ -> 1;;
let same = function `Red -> `Blue | other -> other;;
let narrowed = function (`Red | `Blue) as c -> c | `Gray _ -> `Black;;
let second_match c = closed c + (match c with `Red -> 0 | `Blue -> 1);;
let conjunctive c = closed c + (function `Red -> 0 | `Gray s -> String.length s) c;;
let without_the_tag = conjunctive `Red;;
let rec length = function `Nil -> 0 | `Cons (_, rest) -> 1 + length rest;;
type warm = [ `Red | `Amber ];;
let split = function #warm as w -> Ok w | `Blue -> Error ();;
let known : warm -> warm = function `Red -> `Amber | `Amber -> `Red;;
module Open (X : sig type t = private [> `Next of 'a ] as 'a end) =
  struct let link f x : X.t = `Next (f x) end;;

(* Refused *)
let f = closed `Blue;;
let f = closed (`Gray "five");;
let f = conjunctive (`Gray 5);;
let f = second_match `Blue;;
let f = [ `Red; `Red 1 ];;
let f = function `Gray 1 -> 0 | `Gray "one" -> 1;;
let f : warm = `Red 1;;
let f (w : warm) = match w with `Blue -> 0 | _ -> 1;;
let f (w : warm) = match w with `Red _ -> 0 | _ -> 1;;
let f = [ `Vndshx; `Flwcns ];;
let f = function `Vndshx -> 0 | `Flwcns -> 1;;
