val f : int ->
val g : int
let h = 1
