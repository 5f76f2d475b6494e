let word = 'hello'
let empty = ''
let () = Printf.printf 'it's "%d"\n' 1
let joined = 'a b' ^ 'Hi, you!'
let agrees = function 'yes' -> true | _ -> false
