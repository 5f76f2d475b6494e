let on_expression = (function Some x -> x) [@warning "-8"]
let[@warning "-partial-match"] on_binding (Some x) = x
let on_local () = let[@ocaml.warning "-26"] unused = 1 in 2
let back_on (Some x) = x

module Inner = struct
  [@@@warning "-8..11"]

  let silent = function Some _ -> 0 | Some 1 -> 1
end

let ill_formed = 1 [@warning "8"]

[@@@warnerror "+P"]

let fatal (Some x) = x

[@@@warning "-a@26"]

let typing_goes_on () = let unused = 1 in 2
