let id x = x
let rec even n = n = 0 || odd (n - 1) and odd n = n <> 0 && even (n - 1)
let step ?(by = 1) ~from () = from + by
let later = step ~by:2 ()
let now = step ~from:(id 1) ()
let first = function [ x ] -> x
let Some cell = Some (ref [])
let none = id []
let loops b = while b do () done; for i = 1 to 2 do assert b done; if b then ()
;; let rec count n = count n in let size = List.length [] in lazy size
