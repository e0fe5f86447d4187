/* What the build puts into the binary: files of the source tree, and the versions. */
#ifndef SOLVERS_BASE_EMBEDDED_H
#define SOLVERS_BASE_EMBEDDED_H

#include <stddef.h>

typedef struct {
    const char *path;  /* from the project's root */
    const char *bytes; /* followed by a zero byte */
    size_t size;
} EmbeddedFile;

/* Sorted by path, and ended by an entry whose path is NULL. */
extern const EmbeddedFile embedded_files[];

/* The release, such as "0.1.0". */
extern const char software_version[];

/* A digest of the sources that decide an answer. */
extern const char solver_version[];

/* NULL if no such file was embedded. */
const EmbeddedFile *embedded_find(const char *path);

#endif
