;;; Printf. A format is its string, which is interpreted at each call.

(define-module (ocaml printf)
  #:use-module (ice-9 regex) #:use-module (ocaml runtime)
  #:export (general-float Printf.printf Printf.eprintf Printf.fprintf Printf.sprintf))

(define (pad text width fill) (string-pad text (max width (string-length text)) fill))

;; The three notations of C, for an exact number that is not negative.
(define (fixed x digits)
  (let* ((text (pad (number->string (round (* x (expt 10 digits)))) (+ digits 1) #\0))
         (whole (string-drop-right text digits)))
    (if (zero? digits) whole (string-append whole "." (string-take-right text digits)))))

(define (exponent x digits)
  (let search ((e 0))
    (let ((scaled (round (* x (expt 10 (- digits e))))))
      (cond ((zero? x) 0)
            ((>= scaled (expt 10 (+ digits 1))) (search (+ e 1)))
            ((< (round (* x (expt 10 (- digits e -1)))) (expt 10 (+ digits 1))) (search (- e 1)))
            (else e)))))

(define (scientific x digits trim)
  (let ((e (exponent x digits)))
    (string-append (trim (fixed (/ x (expt 10 e)) digits))
                   (if (< e 0) "e-" "e+") (pad (number->string (abs e)) 2 #\0))))

(define (general x digits)
  (define (trim text) (if (string-index text #\.) (string-trim-right (string-trim-right text #\0) #\.) text))
  (let ((e (exponent x (- digits 1))))
    (if (< -5 e digits) (trim (fixed x (- digits 1 e))) (scientific x (- digits 1) trim))))

(define (float-text x notation)
  (string-append (if (or (negative? x) (eqv? x -0.0)) "-" "")
                 (cond ((nan? x) "nan") ((inf? x) "inf") (else (notation (abs (inexact->exact x)))))))

(define (general-float x digits) (float-text x (lambda (x) (general x digits))))

(define (convert letter precision value)
  (case letter
    ((#\d #\i) (number->string value))
    ((#\x) (number->string (unsigned value) 16))
    ((#\s) value)
    ((#\c) (string (integer->char value)))
    ((#\b #\B) (if value "true" "false"))
    ((#\f) (float-text value (lambda (x) (fixed x precision))))
    ((#\e) (float-text value (lambda (x) (scientific x precision identity))))
    ((#\g) (general-float value (max precision 1)))
    (else (error "The runtime does not have the conversion" letter))))

(define (justify text flags width)
  (cond ((string-index flags #\-) (string-pad-right text (max width (string-length text))))
        ((not (string-index flags #\0)) (pad text width #\space))
        ((string-prefix? "-" text) (string-append "-" (pad (string-drop text 1) (- width 1) #\0)))
        (else (pad text width #\0))))

(define conversion (make-regexp "%([-0]*)([0-9]*)\\.?([0-9]*)(.)"))

;; Takes one argument for each conversion, then gives the whole text to `finish`.
(define (formatter finish)
  (lambda (format)
    (let next ((rest format) (done '()))
      (let ((found (regexp-exec conversion rest)))
        (define (group n) (match:substring found n))
        (define (continue text) (next (match:suffix found) (cons* text (match:prefix found) done)))
        (cond ((not found) (finish (string-concatenate-reverse (cons rest done))))
              ((equal? (group 4) "%") (continue "%"))
              ((equal? (group 4) "!") (continue ""))
              (else
               (lambda (value)
                 (let ((text (convert (string-ref (group 4) 0) (or (string->number (group 3)) 6) value)))
                   (continue (justify text (group 1) (or (string->number (group 2)) 0)))))))))))

(define (Printf.fprintf port) (formatter (lambda (text) (display text port) 0)))
(define Printf.printf (Printf.fprintf (current-output-port)))
(define Printf.eprintf (Printf.fprintf (current-error-port)))
(define Printf.sprintf (formatter identity))
