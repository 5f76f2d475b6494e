let s = "no closing quote ;;
