val first : strng -> int
val second : int
val third : (int, int) list
