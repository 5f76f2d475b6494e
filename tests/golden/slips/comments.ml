// Each of these is a comment
// in another language.
let f x =
  // add one, then stop.
  let y = x + 1 in // the next one
  y
let count = 1 // the count
let limit = 9 // if it is large, stop
let sum = /* one
  two */ 1 /* three */ + 2
let last = 1 -- the end
type t =
  | A // the first
  | B // the second
