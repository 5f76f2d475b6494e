# Long chains of modules. Each would exhaust mlfront's memory if its cost were quadratic.

# A type that is renamed by each of many functor applications.
$ { echo 'module F (X : sig type t val x : t end) = struct type t = X.t let x = X.x end'
>   echo 'module M0 = struct type t = int let x = 0 end'
>   awk 'BEGIN { for (i = 1; i <= 20000; i++) printf "module M%d = F (M%d)\n", i, i - 1 }'
>   echo 'let last = M20000.x + 1'; } > chain.ml
$ mlfront chain.ml
$ echo 'let wrong = M20000.x ^ ""' >> chain.ml; mlfront chain.ml 2> /dev/null
[1]

# Modules within modules, and a value of the innermost that has a type of the outermost.
$ awk 'function times(text) { for (i = 0; i < 20000; i++) printf "%s", text }
>   BEGIN { printf "module Top = struct type t = A "; times("module M = struct ")
>           printf "let x = A "; times("end "); printf "end let y : Top.t = Top."
>           times("M."); print "x" }' > nested.ml
$ mlfront nested.ml

# Many openings: the last one that has a name provides it.
$ { awk 'BEGIN { for (i = 1; i <= 100; i++)
>         printf "module M%d = struct type t = A of { f : int } exception E let x%d = A { f = 1 } end open M%d\n", i, i, i }'
>   echo 'let first = x1 let late = x99 let last = A { f = 2 }'
>   echo 'module Own = struct exception E of int end open Own let raised = E 1'; } > openings.ml
$ mlfront -i openings.ml | grep '^val'
val first : M1.t
val late : M99.t
val last : M100.t
val raised : exn
