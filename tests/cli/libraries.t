# Interfaces in a -I folder are read item by item.

$ mkdir lib
$ cat > lib/odd.mli <<'END'
> (* "*)" and {|*)|} are no ends, and '"' starts nothing *)
> type t = A | B of int and (* and v *) u = { x : t } [@@ocaml.doc "type w"];;
> val(+):t->t val ( * ) : t val (mod) : t val ( let* ) : t
> type ' a spaced = 'a list
> module type S = sig type t end module M : S with type t = int module N : module type of M
> type e = .. type e += E exception X of { code : int }
> open M val last : t
> END
$ mlfront -I lib -e 'Odd.(( + ) ( * ), ( mod ), ( let* ), { x = B last }, E, X { code = 1 })'
- : Odd.t * Odd.t * Odd.t * Odd.u * Odd.e * exn
$ mlfront -I lib -e '([ 1 ] : Odd.N.t Odd.spaced)'
- : Odd.N.t Odd.spaced

# A faulty item is found when it is used
$ echo "val fine : int  type +'a wrong = 'a -> unit" > lib/faulty.mli
$ mlfront -I lib -e 'Faulty.fine'
- : int
$ mlfront -I lib -e 'fun (f : int Faulty.wrong) -> f' 2>&1 | grep '^Error'
Error: Type parameter 1 is declared covariant, but this definition is contravariant in it

# So is a faulty type of a group, and a faulty item of a submodule
$ echo 'type fine = Leaf | Node of wrong and wrong = { field : missing }' > lib/group.mli
$ echo 'module Inner : sig val fine : int  val wrong : -> end' >> lib/group.mli
$ mlfront -I lib -e 'Group.(Leaf, Inner.fine)'
- : Group.fine * int
$ mlfront -I lib -e 'fun x -> x.Group.field' 2>&1 | grep '^Error'
Error: Unbound type constructor missing
$ mlfront -I lib -e 'Group.Inner.wrong' 2>&1 | grep -c '^Error'
1

# What depends on several types of a group does not depend on which is used first
$ cat > lib/knots.mli <<'END'
> type 'a even = Zero | Even of 'a odd and 'a odd = Odd of 'a even | Sink of ('a -> unit)
> type 'a up = Top | Up of 'a down and 'a down = Down of 'a * 'a up
> type loop = ring list and ring = loop * int
> type point = { x : real; y : real } and real = float
> type 'a pair = 'a * 'a constraint 'a = int and user = User of bool pair
> END
$ mlfront -I lib -e 'fun x -> (x : < m : int > Knots.up :> < > Knots.up)'
- : < m : int > Knots.up -> <  > Knots.up
$ mlfront -I lib -e 'fun x -> (x : < m : int > Knots.even :> < > Knots.even)' > /dev/null 2>&1
[1]
$ mlfront -I lib -e 'fun (x : Knots.ring) -> x' 2>&1 | grep '^Error'
Error: The abbreviation loop stands for a type that contains itself
$ mlfront -I lib -e 'fun (x : Knots.user) -> x' 2>&1 | grep '^Error'
Error: This use of a type breaks its constraints: bool pair does not have the form int pair
$ echo 'type same = Knots.point = { x : Knots.real; y : Knots.real }' > flat.ml
$ mlfront -I lib flat.ml 2>&1 | grep -A 1 '^Error'
Error: This definition repeats the type Knots.point, but differs from it
       Only one is stored as a flat record of floats.

# A name that is declared twice means the later item
$ echo 'val x : int  val x : string' > lib/twice.mli
$ mlfront -I lib -e 'Twice.x'
- : string

# An item that is first used within a GADT case does not see its equations
$ echo 'type t  type _ is = Tag : [ `A ] is  val proof : t is' > lib/base.mli
$ echo 'type wider = [ Base.t | `B ]' > lib/user.mli
$ mlfront -I lib -e 'match Base.proof with Tag -> ignore (`A : User.wider)' 2>&1 | grep '^Error'
Error: Only an exact polymorphic variant type can be included here, and Base.t is not one

# The equations hold again afterwards, also when a whole unit was typed meanwhile
$ echo 'let one = 1  let twice x = (x, x)' > helper.ml
$ echo 'type _ ty = Int : int ty  let f (type a) (Int : a ty) (x : a) = Helper.one + x' > main.ml
$ mlfront -i main.ml
type _ ty = Int : int ty
val f : 'a ty -> 'a -> int

# What the built-in library leaves out for its objects is not supported, rather than unbound
$ mlfront -e 'Oo.id' 2>&1 | grep '^Error'; echo "${PIPESTATUS[0]}"
0

# A unit beside the input replaces the library's, also where the library itself names it.
$ mkdir shelf work other
$ echo 'type t' | tee shelf/key.mli > work/key.mli
$ echo 'val use : Key.t -> unit' > shelf/lock.mli
$ echo 'let f (k : Key.t) = Lock.use k' | tee work/main.ml > other/main.ml
$ mlfront -j 1 -I shelf -i other/main.ml work/main.ml other/main.ml
val f : Key.t -> unit
val f : Key.t -> unit
val f : Key.t -> unit

# A unit may be first needed in the middle of the check of a match, or of a `let rec`
$ mkdir late
$ echo 'val one : Second.t  val maybe : Second.t option' > late/first.mli
$ echo 'type t = P | Q  let f = function P -> 1 | Q -> 2' > late/second.ml
$ mlfront -I late -e 'match First.maybe with None -> 0' 2>&1 | grep 'Some'
       Some _
$ mlfront -I late -e 'let rec x = (y, [| First.one |], [| First.one |]) and y = 1 in ignore x; y'
- : int

# The recursive modules of another unit are checked for cycles when their functor is applied
$ echo 'module type S = sig type t end' > late/knot.ml
$ echo 'module Tie (F : S -> S) = struct module rec M : sig type t = F(M).t end = M end' >> late/knot.ml
$ echo 'module Id (X : Knot.S) = X  module Bad = Knot.Tie (Id)' > tied.ml
$ mlfront -I late tied.ml 2>&1 | grep '^Error'
Error: The abbreviation M.t stands for a type that contains itself

# A cycle in a part of an interface that was still unread shows when it is expanded
$ echo 'module type S = sig type t end  module Tie (F : S -> S) : sig' > late/deep.mli
$ echo 'module In : sig module rec M : sig type t = F(M).t end end end' >> late/deep.mli
$ echo 'module Id (X : Deep.S) = X  let f (x : Deep.Tie(Id).In.M.t) = x.contents' > deep_use.ml
$ mlfront -I late deep_use.ml 2>&1 | grep '^Error' | tail -n 1
Error: The abbreviation M.t stands for a type that contains itself
