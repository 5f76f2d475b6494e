(mlfront-ir 1 (unit "Externals" "externals.ml") (value-restriction relaxed)
 (structure
  (TIdeclare (at 1 0 1 94)
   (item "scale" 1)))
 (exports s1)
 (declarations
  (val (at 1 0 1 94) (arrow int (arrow float string)) "scale" 1 local (forall) (primitive 2 "boxed" (native "plain" untagged unboxed value) noalloc))
  (type (at 0 0 0 0) "int" 2 global (forall) (params) abstract immediate)
  (type (at 0 0 0 0) "float" 3 global (forall) (params) abstract)
  (type (at 0 0 0 0) "string" 4 global (forall) (params) abstract))
 (signatures
  (sig s1
   (item "scale" 1)))
 (types)
 (variables))
