module M = struct
let a = )
let b = 2
end
