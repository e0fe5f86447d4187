/* OpenBLAS takes a scratch buffer from a pool for every call, under one lock for the whole process. On small matrices
 * two threads then lose a sixth of their time to that lock, and more threads lose more. */
#ifndef SOLVERS_BASE_BLAS_BUFFER_H
#define SOLVERS_BASE_BLAS_BUFFER_H

/* From now on this thread keeps its buffer between calls, until the process ends. */
void blas_keep_buffer(void);

#endif
