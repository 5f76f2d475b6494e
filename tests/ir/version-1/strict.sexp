(mlfront-ir 1 (unit "Strict" "strict.mml") (value-restriction strict)
 (structure
  (TIeval (at 1 0 1 38) (forall)
   (Tlet (at 1 0 1 38) (tuple int bool)
    (bind (forall a1)
     (Pvar (at 1 4 1 6) (arrow a1 a1) "id" 3)
     (Tfun (at 1 9 1 19) (arrow a1 a1)
      (Pvar (at 1 13 1 14) a1 "x" 4)
      (Tvar (at 1 18 1 19) a1 "x" 4 (inst))))
    (Ttuple (at 1 23 1 38) (tuple int bool)
     (Tapp (at 1 24 1 28) int
      (Tvar (at 1 24 1 26) (arrow int int) "id" 3 (inst (a1 int)))
      (Tconst (at 1 27 1 28) int (int 1)))
     (Tapp (at 1 30 1 37) bool
      (Tvar (at 1 30 1 32) (arrow bool bool) "id" 3 (inst (a1 bool)))
      (Tconstruct (at 1 33 1 37) bool (tag "true" 2 1) (inst)))))))
 (exports s1)
 (declarations
  (type (at 0 0 0 0) "int" 1 global (forall) (params) abstract immediate)
  (type (at 0 0 0 0) "bool" 2 global (forall) (params) (constructors
    (constructor (at 0 0 0 0) "false" 0 (forall) (result bool) (args))
    (constructor (at 0 0 0 0) "true" 1 (forall) (result bool) (args))) immediate))
 (signatures
  (sig s1))
 (types)
 (variables))
