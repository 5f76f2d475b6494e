type 'a phantom = Only of bytes [@@unboxed]
type small [@@immediate64]
let count (a : floatarray) = for i = 3 downto 0 do ignore (a, i) done
module Names = Set.Make (String)
let size (s : Set.Make(String).t) = Names.cardinal s
