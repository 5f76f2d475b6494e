(mlfront-ir 1 (unit "System_f" "system_f.sysf") (value-restriction none)
 (structure
  (TIeval (at 1 0 1 22) (forall)
   (Ttyapp (at 1 0 1 22) (arrow bool bool)
    (Ttyfun (at 1 0 1 15) (all a1 (arrow a1 a1)) a1
     (Tfun (at 1 6 1 14) (arrow a1 a1)
      (Pvar (at 1 8 1 11) a1 "x" 2)
      (Tvar (at 1 13 1 14) a1 "x" 2 (inst)))) bool)))
 (exports s1)
 (declarations
  (type (at 0 0 0 0) "bool" 1 global (forall) (params) (constructors
    (constructor (at 0 0 0 0) "false" 0 (forall) (result bool) (args))
    (constructor (at 0 0 0 0) "true" 1 (forall) (result bool) (args))) immediate))
 (signatures
  (sig s1))
 (types)
 (variables))
