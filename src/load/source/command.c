/* The program writes to two nameless temporary files, so neither side can block the other. */
#include "load/source/command.h"

#include "diagnostics/diagnostic.h"
#include "diagnostics/kinds/files.def"
#include "load/source/files.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ; /* NOLINT: some systems declare it, and others do not */

typedef struct captures {
  cleanup closing;
  FILE *output, *errors;
} captures;

static void close_captures(cleanup *self) {
  captures *c = (captures *)self;
  if (c->output)
    (void)fclose(c->output);
  if (c->errors)
    (void)fclose(c->errors);
}

/* The caller may ignore SIGPIPE, which the program's own pipes need. Returns an errno, or 0. */
static int start(pid_t *child, const char *const *words, const captures *c) {
  posix_spawn_file_actions_t streams;
  posix_spawnattr_t signals;
  sigset_t restored;
  sigemptyset(&restored);
  sigaddset(&restored, SIGPIPE);
  posix_spawnattr_init(&signals);
  posix_spawnattr_setsigdefault(&signals, &restored);
  posix_spawnattr_setflags(&signals, POSIX_SPAWN_SETSIGDEF);
  posix_spawn_file_actions_init(&streams);
  posix_spawn_file_actions_adddup2(&streams, fileno(c->output), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&streams, fileno(c->errors), STDERR_FILENO);
  posix_spawn_file_actions_addopen(&streams, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  int error = posix_spawnp(child, words[0], &streams, &signals, (char *const *)words, environ);
  posix_spawn_file_actions_destroy(&streams);
  posix_spawnattr_destroy(&signals);
  return error;
}

static bool ends_well(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0)
    if (errno != EINTR)
      return false;
  return WIFEXITED(status) && !WEXITSTATUS(status);
}

static const source *captured(context *ctx, FILE *file, const char *program) {
  rewind(file);
  return read_stream(ctx, file, program);
}

command_result run_command(context *ctx, const char *const *words) {
  captures c = {.output = tmpfile(), .errors = tmpfile()};
  push_release(ctx, &c.closing, close_captures);
  pid_t child = 0;
  int error = c.output && c.errors ? start(&child, words, &c) : errno;
  if (error) {
    char reason[128] = "";
    (void)strerror_r(error, reason, sizeof reason);
    fail(ctx, NO_SPAN, msg_command_not_started(words[0], reason));
  }
  command_result result = {.succeeded = ends_well(child)};
  const source *output = captured(ctx, c.output, words[0]);
  result.output = output->text;
  result.output_length = output->length;
  result.errors = captured(ctx, c.errors, words[0])->text;
  pop_cleanup(ctx);
  return result;
}
