let line x = 2 * x + 1.5;;
let more (x : float) = x +. 1;;
let half (n : int) = n /. 2;;
let joined = "a" + "b";;
let rec rev = function [] -> [] | h :: t -> rev t :: h;;
let push (x : int) l = x @ l;;
let both (a : int list) (b : int list) = a :: b;;
