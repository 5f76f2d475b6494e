let f x ?(y = 1) ~z (type a) : t = x
let x : t = e
let x : type a. a list = e
let _ = [a; b], { a; M.b }, M.(f ~x), a.(i), s.[i] <- c
let _ = a.{i, j}, a.M.%(i; j) <- v
let _ = let* x and+ y = z in begin x end
let%ext[@a] x = {%sql|q|} [@@b]
