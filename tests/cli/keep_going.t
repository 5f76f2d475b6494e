# -keep-going writes what is known of a faulty file, and the status stays 1.
$ cat > shapes.ml <<'END'
> type shape = Circle of float | Square of float
> let area = function Circle r -> r *. r | Sqare x -> x *. x | _ -> 1
> let twice = area (Circle 1.) +. 2.
> module M = struct type t = A of itn let x = A 1 let y = 2 end
> let z = M.y + 1
> END
$ mlfront -i shapes.ml 2> plain
[1]
$ mlfront -keep-going -i shapes.ml 2> errors
type shape = Circle of float | Square of float
val area : shape -> float
val twice : float
module M : sig type t val x : 'a val y : int end
val z : int
[1]
$ cmp plain errors

# A faulty pattern leaves the other cases, and its own variables, their types
$ mlfront -keep-going -dtyped shapes.ml 2> /dev/null > tree; grep -A 1 -e Phole -e 'Thole (at 2' tree
      (Phole (at 2 41 2 48) (con "shape" 1)
       (Pvar (at 2 47 2 48) float "x" 6))
--
      (Thole (at 2 66 2 67) float
       (Tconst (at 2 66 2 67) int (int 1)))))))
$ mlfront -check-ir tree 2>&1 | tail -n 1
Error: This tree has a hole: it is that of a faulty program

# So does a tree whose only fault is one that -check-ir would take on trust
$ echo 'let rec x = x + 1' | mlfront -keep-going -dtyped - 2> /dev/null | mlfront -check-ir - 2>&1 | tail -n 1
Error: This tree has a hole: it is that of a faulty program

# A syntax error
$ printf 'let a = 1\ntype = ]\nlet b = [ a ]\n' > syntax.ml
$ mlfront -keep-going -i syntax.ml 2> /dev/null
val a : int
val b : int list
[1]

# Files are written for status 1
$ mlfront -keep-going -annot -i -o syntax.out syntax.ml 2> /dev/null; wc -l < syntax.out; grep -c 'int list' syntax.annot
2
2

# Past the limit on errors, typing goes on in silence
$ for i in $(seq 30); do echo "let v$i = no$i + 1"; done > many.ml; echo 'let last = v30' >> many.ml
$ mlfront -keep-going -i many.ml 2> errors | tail -n 1; grep -c '^Error' errors
val last : int
20

# A unit that uses a faulty one has its own errors too, and the other's first
$ echo 'let x = 1 + ""' > dep.ml; printf 'let a = Dep.x\nlet b = not 1\nlet c = Dep.x\n' > user.ml
$ mlfront user.ml 2>&1 | grep -B 3 '^Error' | grep '^File'
File "dep.ml", line 1, characters 12-14:
File "user.ml", line 2, characters 12-13:

# -type-at reads the same tree
$ echo 'let lengths l = List.map String.length l' > at.ml; mlfront -type-at 1:21 at.ml
(string -> int) -> string list -> int list
$ mlfront -type-at 2:52 shapes.ml 2> /dev/null
float
[1]
$ mlfront -type-at 7:0 at.ml
Error: Nothing that has a type is at line 7, column 0
[2]
$ mlfront -type-at 7 at.ml
mlfront: -type-at takes LINE:COLUMN, such as 12:4, not '7'
[2]

# A fault in the field of an atomic location makes a hole of the whole
$ echo 'let place = [%atomic.loc unknown.n]' | mlfront -keep-going -dtyped - 2> /dev/null | grep -o 'Thole (at 1 12 1 35)'
Thole (at 1 12 1 35)
