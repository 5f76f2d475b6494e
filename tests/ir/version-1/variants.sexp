(mlfront-ir 1 (unit "Variants" "variants.ml") (value-restriction relaxed)
 (structure
  (TIdeclare (at 1 0 1 32)
   (item "closed" 1))
  (TIdeclare (at 2 0 2 26)
   (item "row" 2))
  (TIletrec (at 3 0 3 67)
   (bind (forall a1)
    (Pvar (at 3 8 3 14) (arrow a1 int) "length" 4)
    (Tfunction (at 3 17 3 67) (arrow a1 int) exhaustive
     (case
      (Pvariant (at 3 26 3 30) a1 "Nil")
      (Tconst (at 3 34 3 35) int (int 0)))
     (case
      (Pvariant (at 3 38 3 48) a1 "Cons"
       (Pvar (at 3 44 3 48) a1 "rest" 5))
      (Tapp (at 3 52 3 67) int
       (Top (at 3 54 3 55) (arrow int (arrow int int)) "+" 6 (inst) "%addint")
       (Tconst (at 3 52 3 53) int (int 1))
       (Tapp (at 3 56 3 67) int
        (Tvar (at 3 56 3 62) (arrow a1 int) "length" 4 (inst))
        (Tvar (at 3 63 3 67) a1 "rest" 5 (inst))))))))
  (TIlet (at 4 0 4 37)
   (bind (forall)
    (Pvar (at 4 4 4 7) int "two" 7)
    (Tapp (at 4 10 4 37) int
     (Tvar (at 4 10 4 16) t1 "length" 4 (inst (a1 t2)))
     (Tvariant (at 4 17 4 37) t2 "Cons"
      (Tvariant (at 4 24 4 36) t2 "Cons"
       (Tvariant (at 4 31 4 35) t2 "Nil"))))))
  (TIlet (at 5 0 5 45)
   (bind (forall)
    (Pvar (at 5 4 5 9) (arrow (con "closed" 1) (variant (present "A") (present "B" int) (present "C"))) "widen" 8)
    (Tfun (at 5 10 5 45) (arrow (con "closed" 1) (variant (present "A") (present "B" int) (present "C")))
     (Pvar (at 5 10 5 11) (con "closed" 1) "x" 9)
     (Tcoerce (at 5 14 5 45) (variant (present "A") (present "B" int) (present "C"))
      (Tvar (at 5 15 5 16) (con "closed" 1) "x" 9 (inst))))))
  (TIlet (at 6 0 6 41)
   (bind (forall)
    (Pvar (at 6 4 6 9) t3 "cycle" 10)
    (Tfun (at 6 10 6 41) t3
     (Pvar (at 6 11 6 12) t4 "x" 11)
     (Tvar (at 6 40 6 41) t5 "x" 11 (inst)))))
  (TIdeclare (at 7 0 7 53)
   (item "ty" 12))
  (TIlet (at 8 0 8 71)
   (bind (forall a2)
    (Pvar (at 8 4 8 8) (arrow (con "ty" 12 a2) a2) "zero" 13)
    (Tnewtype (at 8 9 8 71) (arrow (con "ty" 12 a2) a2) "a" 14 a2
     (Tfun (at 8 18 8 71) (arrow (con "ty" 12 (con "a" 14)) (con "a" 14))
      (Pvar (at 8 19 8 20) (con "ty" 12 (con "a" 14)) "t" 15)
      (Tmatch (at 8 35 8 71) (con "a" 14) exhaustive (forall)
       (Tvar (at 8 41 8 42) (con "ty" 12 (con "a" 14)) "t" 15 (inst))
       (case
        (refines (equation "a" 14 int))
        (Pconstruct (at 8 48 8 51) (con "ty" 12 (con "a" 14)) (tag "Int" 12 0) (inst))
        (Tconst (at 8 55 8 56) int (int 0)))
       (case
        (refines (exists "$0" 16) (equation "a" 14 (list (con "$0" 16))))
        (Pconstruct (at 8 59 8 65) (con "ty" 12 (con "a" 14)) (tag "List" 12 0) (inst (a3 (con "$0" 16)))
         (Pany (at 8 64 8 65) (con "ty" 12 (con "$0" 16))))
        (Tconstruct (at 8 69 8 71) (list (con "$0" 16)) (tag "[]" 17 0) (inst (a4 (con "$0" 16))))))))))
  (TIlet (at 9 0 9 55)
   (bind (forall)
    (Pvar (at 9 4 9 8) (arrow (con "ty" 12 int) unit) "only" 19)
    (Tfunction (at 9 28 9 55) (arrow (con "ty" 12 int) unit) exhaustive
     (case
      (Pconstruct (at 9 37 9 40) (con "ty" 12 int) (tag "Int" 12 0) (inst))
      (Tconstruct (at 9 44 9 46) unit (tag "()" 18 0) (inst)))
     (case
      (Pany (at 9 49 9 50) (con "ty" 12 int))
      (Tunreachable (at 9 54 9 55) unit))))))
 (exports s1)
 (declarations
  (type (at 1 0 1 32) "closed" 1 local (forall) (params) (manifest (variant (present "A") (present "B" int))) abstract)
  (type (at 2 0 2 26) "row" 2 local (forall) (params) (manifest (fixed (con "#row" 20) open (present "A"))) abstract private)
  (type (at 0 0 0 0) "int" 3 global (forall) (params) abstract immediate)
  (val (at 3 8 3 14) (arrow a1 int) "length" 4 local (forall a1))
  (val (at 0 0 0 0) (arrow int (arrow int int)) "+" 6 (in "Stdlib" 21) (forall) (primitive 2 "%addint"))
  (val (at 4 4 4 7) int "two" 7 local (forall))
  (val (at 5 4 5 9) (arrow (con "closed" 1) (variant (present "A") (present "B" int) (present "C"))) "widen" 8 local (forall))
  (val (at 6 4 6 9) t3 "cycle" 10 local (forall))
  (type (at 7 0 7 53) "ty" 12 local (forall a5) (params (param a5 invariant injective restricted)) (constructors
    (constructor (at 7 12 7 24) "Int" 0 (forall) (result (con "ty" 12 int)) (args) gadt)
    (constructor (at 7 25 7 53) "List" 0 (forall a3) (result (con "ty" 12 (list a3))) (args (con "ty" 12 a3)) gadt)))
  (val (at 8 4 8 8) (arrow (con "ty" 12 a2) a2) "zero" 13 local (forall a2))
  (type (at 8 15 8 16) "a" 14 local (forall) (params) abstract)
  (type (at 8 41 8 42) "$0" 16 local (forall) (params) abstract)
  (type (at 0 0 0 0) "list" 17 global (forall a4) (params (param a4 covariant injective)) (constructors
    (constructor (at 0 0 0 0) "[]" 0 (forall a4) (result (list a4)) (args))
    (constructor (at 0 0 0 0) "::" 0 (forall a4) (result (list a4)) (args a4 (list a4)))))
  (type (at 0 0 0 0) "unit" 18 global (forall) (params) (constructors
    (constructor (at 0 0 0 0) "()" 0 (forall) (result unit) (args))) immediate)
  (val (at 9 4 9 8) (arrow (con "ty" 12 int) unit) "only" 19 local (forall))
  (type (at 2 0 2 26) "#row" 20 (in "row" 2) (forall) (params) abstract)
  (module (at 0 0 0 0) "Stdlib" 21 global))
 (signatures
  (sig s1
   (item "closed" 1)
   (item "row" 2)
   (item "length" 4)
   (item "two" 7)
   (item "widen" 8)
   (item "cycle" 10)
   (item "ty" 12)
   (item "zero" 13)
   (item "only" 19)))
 (types
  (define t1 (arrow t2 int))
  (define t2 (variant (present "Cons" t2) (present "Nil")))
  (define t3 (arrow t4 t5))
  (define t4 (variant (present "Next" t4)))
  (define t5 (variant (present "Next" t5))))
 (variables
  (bounds a1 closed (allowed "Cons" a1) (allowed "Nil" constant))))
