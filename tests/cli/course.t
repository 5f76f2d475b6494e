# The samples, under each algorithm that generalises.
$ for sample in "$ROOT"/samples/course/*; do
>   mlfront -i "$sample" | tee types
>   for algo in w j; do mlfront -i -algo $algo "$sample" | cmp - types; done
>   mlfront -step "$sample" | tail -n 1
> done
val two : ('a -> 'a) -> 'a -> 'a
val plus : ('a -> 'b -> 'c) -> ('a -> 'd -> 'b) -> 'a -> 'd -> 'c
val to_nat : ((Nat -> Nat) -> Nat -> 'a) -> 'a
- : Nat
- : Nat = succ (succ (succ (succ (succ (succ zero)))))
val fact : Nat -> Nat
- : Nat
- : Nat = 6
val length : 'a list -> int
val map : ('a -> 'b) -> 'a list -> 'b list
val cell : (int * bool) list ref
- : int
- : int = 2
val id : forall X. X -> X
val self : (forall X. X -> X) -> forall X. X -> X
- : Bool
- : Bool = true

# Each rule of unification.
$ mlfront -trace -unify "'a * 'b -> 'a = int * 'c -> int"
solve      {'a * 'b -> 'a = int * 'c -> int}
decompose  'a * 'b -> 'a = int * 'c -> int
           {'a * 'b = int * 'c, 'a = int}
decompose  'a * 'b = int * 'c
           {'a = int, 'b = 'c, 'a = int}
eliminate  'a := int
           {'b = 'c, int = int}
eliminate  'b := 'c
           {int = int}
delete     int = int
           {}
'a = int, 'b = 'c
$ mlfront -trace -unify 'f(X, a) = f(g(Y), b)'
solve      {f(X, a) = f(g(Y), b)}
decompose  f(X, a) = f(g(Y), b)
           {X = g(Y), a = b}
eliminate  X := g(Y)
           {a = b}
clash      a = b
File "(argument)", line 1, characters 0-20:
1 | f(X, a) = f(g(Y), b)
    ^^^^^^^^^^^^^^^^^^^^
Error: There is no unifier: a clashes with b
[1]
$ mlfront -trace -unify 'X = f(Y), Y = g(X)'
solve      {X = f(Y), Y = g(X)}
eliminate  X := f(Y)
           {Y = g(f(Y))}
occurs     Y = g(f(Y))
File "(argument)", line 1, characters 10-18:
1 | X = f(Y), Y = g(X)
              ^^^^^^^^
Error: There is no unifier: Y occurs inside g(f(Y))
[1]
$ mlfront -unify 'f(X) = f(X)'
The equations hold as they are

# Inhabitation.
$ mlfront -inhabit "('a -> 'b -> 'c) -> 'a * 'b -> 'c"
fun f1 -> fun p2 -> f1 (fst p2) (snd p2)
$ mlfront -inhabit "'a * 'b * 'c -> 'b"
fun p1 -> (fun (_, x, _) -> x) p1
$ mlfront -lang lambda -inhabit '((((A -> B) -> A) -> A) -> B) -> B'
λf1. f1 (λf2. f2 (λx3. f1 (λ_. x3)))
$ mlfront -inhabit "('a -> 'a) -> 'a"
File "(argument)", line 1, characters 0-16:
1 | ('a -> 'a) -> 'a
    ^^^^^^^^^^^^^^^^
Error: There is no closed term of type ('a -> 'a) -> 'a
[1]
$ mlfront -inhabit 'float -> float'
File "(argument)", line 1, characters 0-5:
1 | float -> float
    ^^^^^
Error: The type float is not supported by -inhabit, which takes variables, arrows, products, lists
       and the types of constants
[2]

# The value restriction, on OCaml beyond mini-ML and within it.
$ for mode in none strict relaxed; do
>   mlfront -value-restriction $mode -e 'let l = List.rev [] let a = Array.make 1 None'
>   mlfront -value-restriction $mode -algo w -e 'let l = (fun x -> x) [] let r = ref []'
> done
val l : 'a list
val a : 'a option array
val l : 'a list
val r : 'a list ref
val l : '_weak1 list
val a : '_weak2 option array
val l : '_weak1 list
val r : '_weak2 list ref
val l : 'a list
val a : '_weak1 option array
val l : 'a list
val r : '_weak1 list ref

# What an open term demands of its environment.
$ mlfront -lang lambda -env "f : 'a, x : Nat" -e 'f x'
with 'a = Nat -> 'b
- : 'b
$ mlfront -lang lambda -env 'x Nat' -e x
File "-env", line 1, characters 2-5:
1 | x Nat
      ^^^
Error: Syntax error: ':' expected
[1]
$ mlfront -lang lambda -env 'x : Nat' -step -e 'pred x'
       pred x  :  Nat
File "(argument)", line 1, characters 5-6:
1 | pred x
         ^
Error: Reduction is stuck: x has no value; -strategy normal reduces open terms
[1]

# OCaml beyond mini-ML is named, and not judged.
$ mlfront -trace -e 'let f = function x -> x'
File "(argument)", line 1, characters 8-23:
1 | let f = function x -> x
            ^^^^^^^^^^^^^^^
Error: `function` is not supported with the course options, which take only mini-ML
[2]
$ for e in 'if true then (~x:1, 2) else (1, 2)' 'fun (x, ..) -> x' 'fun (p : (x:int * int)) -> p'; do
>   mlfront -algo w -e "$e" 2>&1 | tail -n 1
> done
Error: A tuple with labels or `..` is not supported with the course options, which take only mini-ML
Error: A tuple with labels or `..` is not supported with the course options, which take only mini-ML
Error: A tuple with labels or `..` is not supported with the course options, which take only mini-ML
$ mlfront -step -e 'print_int 1'
File "(argument)", line 1, characters 0-9:
1 | print_int 1
    ^^^^^^^^^
Error: The library's print_int is not supported with the course options, which take only mini-ML
[2]
$ mlfront -algo w -e 'type t = A'
File "(argument)", line 1, characters 0-10:
1 | type t = A
    ^^^^^^^^^^
Error: A type definition is not supported with the course options, which take only mini-ML
[2]
$ mlfront -algo w -e 'true 1'
File "(argument)", line 1, characters 0-6:
1 | true 1
    ^^^^^^
Error: The constructor true takes no argument
[1]

# Mistakes of notation.
$ mlfront -lang pcf -e 'fun x -> x'
File "(argument)", line 1, characters 6-8:
1 | fun x -> x
          ^^
Error: Syntax error
File "(argument)", line 1, characters 0-3:
1 | fun x -> x
    ^^^
  In PCF, the keyword `fun` is written `Fun`
[1]
$ mlfront -lang pcf -e 'Let x = 1 in x'
File "(argument)", line 1, characters 10-12:
1 | Let x = 1 in x
              ^^
Error: Unbound value in
  In PCF, the keyword `in` is written `In`
[1]
$ mlfront -lang lambda -e 'λtwice. twcie (suc zero)'
File "(argument)", line 1, characters 9-14:
1 | λtwice. twcie (suc zero)
            ^^^^^
Error: Unbound value twcie
  Did you mean `twice`?
[1]
$ mlfront -lang lambda -e 'suc zero'
File "(argument)", line 1, characters 0-3:
1 | suc zero
    ^^^
Error: Unbound value suc
  Did you mean `succ`?
[1]
$ mlfront -lang lambda -e 'λx → x'
File "(argument)", line 1, characters 4-7:
1 | λx → x
       ^
Error: Syntax error: '.' expected
[1]
$ mlfront -lang lambda -e 'λx. (x'
File "(argument)", line 1, characters 7-7:
1 | λx. (x
          ^
Error: Syntax error: ')' expected
File "(argument)", line 1, characters 5-6:
1 | λx. (x
        ^
  This `(` is still open
[1]
$ mlfront -lang lambda -e 'ΛX. zero'
File "(argument)", line 1, characters 0-2:
1 | ΛX. zero
    ^
Error: `Λ` is not part of the lambda calculus
[1]
$ mlfront -lang miniml -e 'fun x : int -> x'
File "(argument)", line 1, characters 6-7:
1 | fun x : int -> x
          ^
Error: Syntax error: '->' expected
[1]
$ mlfront -lang miniml -e 'true && false'
File "(argument)", line 1, characters 5-6:
1 | true && false
         ^
Error: Syntax error: `&` has no meaning here
[1]
$ mlfront -derive latex -e 1 -e 2
mlfront: -derive latex makes a document of one input
[2]
$ mlfront -lang miniml -dtyped -trace -e 1
Error: A typed tree cannot be combined with -trace, -derive, -step or -typeset
[2]

# Each input of -top goes on from those that were accepted, and from their store.
$ mlfront -lang miniml -step -e 'let r = ref 1' -e 'r := 2' -e 'let r = 1 2' -e '!r' -e '#quit;;' -e 3
       ref 1  :  int ref
ref    ℓ1  :  int ref   {ℓ1 = 1}
val r : int ref = ℓ1
       ℓ1 := 2  :  unit   {ℓ1 = 1}
:=     ()  :  unit   {ℓ1 = 2}
- : unit = ()
File "(argument)", line 1, characters 8-9:
1 | let r = 1 2
            ^
Error: This expression has type int
       Only a function can take arguments
       !ℓ1  :  int   {ℓ1 = 2}
!      2  :  int   {ℓ1 = 2}
- : int = 2
[1]
$ mlfront -algo j -trace -e 'let id x = x' -e 'id 1;; #quit;; 2'
fresh      x : 't1
type       fun x -> x : 't1 -> 't1
generalise id : forall 't1. 't1 -> 't1
val id : 'a -> 'a
instance   id : 't1 -> 't1
fresh      't2 for id 1
equation   't1 -> 't1 = int -> 't2   from id 1
substitute 't1 := int
substitute 't2 := int
type       id 1 : int
- : int

# Files as people save them: a byte-order mark, CRLF, no last newline, an extension in capitals.
$ printf '\xef\xbb\xbf(* é *)\r\nlet id = 𝜆x. x\r\nlet b = id true' > saved.LAM; mlfront -i saved.LAM
val id : 'a -> 'a
val b : Bool
$ printf '\xef\xbb\xbf1 2\r\n' > first.pcf; mlfront first.pcf
File "first.pcf", line 1, characters 0-1:
1 | 1 2
    ^
Error: This expression has type Nat
       Only a function can take arguments
[1]
$ printf '\xff\xfe1\0' > wide.pcf; mlfront wide.pcf 2>&1 | tail -n 1
Error: This file is encoded in UTF-16. Save it as UTF-8
$ : > empty.mml; mlfront -i -step empty.mml

# Depth is no obstacle, and what is too large ends at a limit.
$ repeat() { yes "$1" | head -n "$2" | tr -d '\n'; }
$ { repeat 'succ (' 100000; echo zero; repeat ')' 100000; } > deep.lam
$ mlfront -i deep.lam; mlfront -i -algo j deep.lam
- : Nat
- : Nat
$ last() { "$@" 2>&1 > /dev/null | tail -n 1; return "${PIPESTATUS[0]}"; }
$ last mlfront -derive text deep.lam
Error: The derivation is too large: it has over 5000 rules
[2]
$ last mlfront -lang miniml -e "let f x = (x, x) in $(repeat 'let f x = f (f x) in ' 6) f"
Error: The limit on work was reached: a term, a type, a search or the output is too large
[2]
$ last mlfront -lang pcf -step -e '(Fix f -> Fun x -> f x) 1'
Error: No value was reached in 1000 steps; -step-limit N allows more
[2]
$ last mlfront -lang pcf -step -e '4611686018427387903 + 1'
Error: This result does not fit in 63 bits
[2]
$ last mlfront -inhabit "$(for i in {1..60}; do echo "(A$i -> A$i -> A$((i + 1))) ->"; done) A1 -> A61"
Error: The limit on work was reached: a term, a type, a search or the output is too large
[2]

# A script is taken phrase by phrase: an error costs only its own, and a weak type shows as it was.
$ errors() { "$@" 2>&1 | grep -v -e '^File' -e '^[0-9]* | ' -e '^ *^'; return "${PIPESTATUS[0]}"; }
$ printf 'let id = λx. x;;\nλx. x x;;\nid (* ;; *)\n true;;;;\n(;;\nid zero;; (* end *)\n' | mlfront -lang lambda -top
val id : 'a -> 'a
File "(stdin)", line 2, characters 7-8:
2 | λx. x x;;
          ^
Error: This expression has type 'a -> 'b, but it should have type 'a
       The type variable 'a would occur inside itself, in 'a -> 'b
- : Bool
File "(stdin)", line 5, characters 1-3:
5 | (;;
     ^^
Error: Syntax error: an expression expected
- : Nat
[1]
$ errors mlfront -lang miniml -e 'let r = ref nil;; r := cons(1, nil);; r := cons(true, nil);; r'
val r : '_weak1 list ref
- : unit
Error: This expression has type bool, but it should have type int
- : int list ref
[1]
$ errors mlfront -algo w -e 'let a = 1;; (;; "a;;b";; a'
val a : int
Error: Syntax error: expected an expression, but found `;;`
Error: A string is not supported with the course options, which take only mini-ML
- : int
[1]
$ errors mlfront -lang lambda -env 'x Nat' -e 'x;; x'
Error: Syntax error: ':' expected
[1]
$ mlfront -lang lambda -derive latex -e 'true;; zero' | grep -c -e documentclass -e 'begin{mathpar}'
3
$ printf '"a;;b";;\n"(*";;\n1;;\n' | mlfront -lang miniml -top
- : string
- : string
- : int
$ for i in {1..5000}; do echo "let f$i x = (x, $i);;"; done > long.mml; mlfront -top long.mml | sed -n '$=;$p'
5000
val f5000 : 'a -> 'a * int

# What would otherwise be read as something else.
$ errors mlfront -lang lambda -e 'let rec f x = x;; (λrec. rec) true;; (λx. λy. y) 1y'
Error: A recursive definition is not part of the lambda calculus
- : Bool
Error: 1y is not a number, and no name starts with a digit
[1]
$ errors mlfront -lang miniml -e 'let rec f x = g x and g x = f x;; fst (*(1, 2), 3)'
Error: `and` is not part of mini-ML
Error: This comment is never closed
  For multiplication, put a space after the parenthesis: `( *`
[1]
$ errors mlfront -lang systemf -e 'ΛNat. λx:Nat. succ x;; λx:∀Bool. Bool. x'
Error: Nat is a type, and cannot name a type variable
Error: Bool is a type, and cannot name a type variable
[1]
$ errors mlfront -unify 'X = Int, X = Bool'
Error: There is no unifier: Int clashes with Bool
[1]
$ for n in 0x7fffffffffffffff 4611686018427387904 4611686018427387905; do errors mlfront -step -e $n | tail -n 1; done
- : int = -1
- : int = -4611686018427387904
Error: This number does not fit in 63 bits

# A numeral stays one under succ.
$ mlfront -lang lambda -step -e 'succ (succ (pred 3))'
       succ (succ (pred 3))  :  Nat
pred   succ (succ 2)  :  Nat
succ   succ 3  :  Nat
succ   4  :  Nat
- : Nat = 4

# An inhabitant is a program of the notation and the system that were asked for.
$ round_trip() { mlfront "${@:2}" -inhabit "$1" | tee term; mlfront "${@:2}" -i - < term; }
$ round_trip '∀B A. A -> (A -> B) -> A -> B' -lang systemf
ΛB. ΛA. λx1:A. λf2:A -> B. λ_:A. f2 x1
- : forall B. forall A. A -> (A -> B) -> A -> B
$ round_trip '(A -> B) -> A -> B' -lang pcf -system mono
Fun (f1 : A -> B) -> Fun (x2 : A) -> f1 x2
- : (A -> B) -> A -> B
$ round_trip 'A * B * C -> C * B' -lang miniml -system mono
fun (p1 : A * B * C) -> ((fun ((_ : A), (_ : B), (x : C)) -> x) p1, (fun ((_ : A), (x : B), (_ : C)) -> x) p1)
- : A * B * C -> C * B
$ errors mlfront -lang systemf -inhabit '(∀X. X) -> Y'
Error: A quantifier is not supported by -unify, nor inside the type of -inhabit
[2]
$ mlfront -inhabit 'A -> B' -env 'f : A -> B'
mlfront: -inhabit and -env cannot be used together
[2]
$ mlfront -unify 'X = a' -derive text
mlfront: -unify and -derive cannot be used together
[2]

# The default trace names what it generalises, and says why it does not.
$ mlfront -lang miniml -trace -e 'let r = ref nil in let id x = x in id' | grep -e ^expansive -e ^generalise
expansive  ref nil : 't2@2 list ref
generalise r : 't2@1 list ref
generalise id : forall 't4. 't4 -> 't4
$ mlfront -lang pcf -trace -e 'Ifz 0 Then 1 Else 2'
enter      level 1
instance   Ifz : Nat -> 't1@1 -> 't1@1 -> 't1@1
equation   Nat = Nat   from 0
equation   Nat = 't1@1   from 1
substitute 't1@1 := Nat
equation   Nat = Nat   from 2
type       Ifz 0 Then 1 Else 2 : Nat
leave      level 1
- : Nat

# Warnings number weak variables as -i does.
$ printf 'let r = ref []\nlet f = let c = ref None in fun x -> (c, x)\nlet s = r\n' > weak.ml; errors mlfront -i weak.ml
Warning: r has type '_weak1 list ref, and nothing says what its weak variables stand for.
       A type annotation or an interface would fix them.
Warning: f has type '_weak2 -> '_weak3 option ref * '_weak2, and nothing says what its weak variables stand for.
       A type annotation or an interface would fix them.
Warning: s has type '_weak1 list ref, and nothing says what its weak variables stand for.
       A type annotation or an interface would fix them.
val r : '_weak1 list ref
val f : '_weak2 -> '_weak3 option ref * '_weak2
val s : '_weak1 list ref

# A Latin-1 name would put broken UTF-8 in a derivation.
$ printf 'let s\317\317 = 1' | mlfront -derive latex - 2>&1 | grep -a ^Error
Error: An identifier in Latin-1 needs OCaml 5.2 or earlier, and this is OCaml 5.4
