let twice f x = f (f x) ;; twice (fun l -> 1 :: l) []
