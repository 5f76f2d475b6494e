class virtual ['a] c ~x = object (self)
  inherit d x as super
  val mutable v = 0
  method private m y = v <- self#n; {< v = y >}
  method virtual n : int
  initializer new d
end
class type t = object val x : int end
