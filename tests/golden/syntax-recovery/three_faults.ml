let first x =
  let y = x + 1
  y * 2

let fine = 1

module M = struct
  let second = (1 +
  let inner = 2 ;;
end

type third = A of | B
