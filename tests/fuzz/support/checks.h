/* What must hold of any input, whichever harness made it. A fault aborts, which is a finding. So is
 * starting a program: no harness may, whatever its input says. */
#ifndef FUZZ_SUPPORT_CHECKS_H
#define FUZZ_SUPPORT_CHECKS_H

#include "mlfront.h"

/* A folder that does not exist, so that no other unit is found beside a program. */
#define NO_FOLDER "/nonexistent/"

/* `m` may be NULL. Otherwise its last diagnostic is shown too. */
_Noreturn void found(const char *what, const mlfront *m);

mlfront *checker_with(const char *flag);

/* The status agrees with the diagnostics, whose spans lie in the text. */
mlfront_status check_text(mlfront *m, const char *name, const char *text, size_t length);

/* If a unit is accepted, its typed tree and its Core pass -check-ir. */
void fuzz_unit(const char *name, const char *text, size_t length);

/* -check-ir gives a verdict, and a refusal has one place in the text. */
void fuzz_saved_file(const char *text, size_t length);

#endif
