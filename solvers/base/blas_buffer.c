/* The dynamic linker sends OpenBLAS's calls of its own allocator here. Where it does not, they merely stay as slow. */
#include "solvers/base/blas_buffer.h"

#include <dlfcn.h>
#include <stdbool.h>
#include <stddef.h>

void *blas_memory_alloc(int position);
void blas_memory_free(void *buffer);

static _Thread_local struct {
    bool keeps;
    void *kept;
    void *(*allocate)(int position);
    void (*release)(void *buffer);
} thread;

void blas_keep_buffer(void) {
    thread.keeps = true;
}

void *blas_memory_alloc(int position) {
    void *buffer = thread.kept;
    thread.kept = NULL;
    if (!thread.allocate)
        thread.allocate = (void *(*)(int))dlsym(RTLD_NEXT, "blas_memory_alloc");
    return buffer ? buffer : thread.allocate(position);
}

void blas_memory_free(void *buffer) {
    if (!thread.release)
        thread.release = (void (*)(void *))dlsym(RTLD_NEXT, "blas_memory_free");
    if (thread.keeps && !thread.kept)
        thread.kept = buffer;
    else
        thread.release(buffer);
}
