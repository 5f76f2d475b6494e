let rec f l = match l with [] -> false | x :: y -> x < 1 && f y
