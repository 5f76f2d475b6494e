/* A new file is written without a name where the system can, so that a kill leaves nothing behind,
 * and otherwise under a temporary one. It takes its target's place in one `rename`. */
#define _GNU_SOURCE /* NOLINT: for O_TMPFILE and asprintf */
#include "cli/output.h"

#include "cli/complain.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NEW_FILE_MODE = 0666, MODE_BITS = 0777, LINK_LIMIT = 40 };

static bool is_open_as(const struct stat *file, int descriptor) {
  struct stat open;
  return !fstat(descriptor, &open) && open.st_dev == file->st_dev && open.st_ino == file->st_ino;
}

static int open_unnamed(const char *folder) {
#ifdef O_TMPFILE
  if (!access("/proc/self/fd", X_OK))
    return open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, NEW_FILE_MODE);
#endif
  (void)folder;
  return -1;
}

/* Unlike `realpath`, it follows a link to a file that is yet to be made. NULL without memory. */
static char *follow_links(const char *name) {
  char *path = strdup(name);
  for (int i = 0; path && i < LINK_LIMIT; i++) {
    char link[PATH_MAX];
    ssize_t length = readlink(path, link, sizeof link);
    if (length <= 0)
      break;
    const char *slash = strrchr(path, '/');
    int folder_length = slash && link[0] != '/' ? (int)(slash + 1 - path) : 0;
    char *next = NULL;
    if (asprintf(&next, "%.*s%.*s", folder_length, path, (int)length, link) < 0)
      next = NULL;
    free(path);
    path = next;
  }
  return path;
}

/* Through any symbolic link, and beside the target, since `rename` cannot cross file systems. */
static int open_replacement(output *o, const struct stat *old) {
  if (old && access(o->name, W_OK))
    return -1;
  o->target = follow_links(o->name);
  char *copy = o->target ? strdup(o->target) : NULL;
  if (!copy)
    return -1;
  const char *folder = dirname(copy);
  int descriptor = -1;
  if (asprintf(&o->temporary, "%s/.mlfront-%ld-%p", folder, (long)getpid(), (void *)o) < 0) {
    o->temporary = NULL;
  } else if ((descriptor = open_unnamed(folder)) < 0) {
    descriptor = open(o->temporary, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, NEW_FILE_MODE);
    o->is_named = descriptor >= 0;
  }
  free(copy);
  if (descriptor >= 0 && old)
    (void)fchmod(descriptor, old->st_mode & MODE_BITS);
  return descriptor;
}

static int open_target(output *o) {
  struct stat old;
  if (stat(o->name, &old))
    return errno == ENOENT && *o->name ? open_replacement(o, NULL) : -1;
  if (!S_ISREG(old.st_mode))
    return open(o->name, O_WRONLY | O_CLOEXEC);
  for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++)
    if (is_open_as(&old, stream))
      return dup(stream);
  return open_replacement(o, &old);
}

/* The file must not take the number of a closed standard error, or diagnostics would go into it. */
static int above_standard_streams(int descriptor) {
  if (descriptor < 0 || descriptor > STDERR_FILENO)
    return descriptor;
  int moved = fcntl(descriptor, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  close(descriptor);
  return moved;
}

bool output_open(output *o, const char *name) {
  bool is_standard = !name || !strcmp(name, "-");
  *o = (output){.name = is_standard ? "the standard output" : name, .descriptor = STDOUT_FILENO};
  if (is_standard || (o->descriptor = above_standard_streams(open_target(o))) >= 0)
    return true;
  o->error = errno;
  return output_close(o, false);
}

bool output_write(output *o, const char *bytes, size_t length) {
  while (length && !o->error) {
    ssize_t written = write(o->descriptor, bytes, length);
    if (written >= 0) {
      bytes += written;
      length -= (size_t)written;
    } else if (errno != EINTR) {
      o->error = errno;
    }
  }
  return !o->error;
}

static bool give_name(output *o) {
  char self[32];
  (void)snprintf(self, sizeof self, "/proc/self/fd/%d", o->descriptor);
  if (!o->is_named)
    o->is_named = !linkat(AT_FDCWD, self, AT_FDCWD, o->temporary, AT_SYMLINK_FOLLOW);
  return o->is_named;
}

/* Some file systems tell of a full disk only at `close`. A reader that has left is no news. */
bool output_close(output *o, bool keep) {
  bool replaces = keep && o->target;
  if (replaces && !o->error && !give_name(o))
    o->error = errno;
  if (o->descriptor > STDERR_FILENO && close(o->descriptor) && !o->error)
    o->error = errno;
  if (replaces && !o->error && rename(o->temporary, o->target))
    o->error = errno;
  if (o->is_named && (!replaces || o->error))
    unlink(o->temporary);
  free(o->target);
  free(o->temporary);
  if (o->error && o->error != EPIPE)
    complain("cannot write %s: %s", o->name, strerror(o->error));
  return !o->error;
}
