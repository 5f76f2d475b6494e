let x = 1;;
#use "other.ml";;
