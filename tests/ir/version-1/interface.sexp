(mlfront-ir 1 (unit "Interface" "interface.mli") (value-restriction relaxed)
 (interface)
 (exports s1)
 (declarations
  (type (at 1 0 1 6) "t" 1 local (forall) (params) abstract)
  (val (at 2 0 2 19) (arrow int (con "t" 1)) "make" 2 local (forall))
  (type (at 0 0 0 0) "int" 3 global (forall) (params) abstract immediate))
 (signatures
  (sig s1
   (item "t" 1)
   (item "make" 2)))
 (types)
 (variables))
