/* Doubles as text, whatever the locale. */
#ifndef SOLVERS_BASE_NUMBER_TEXT_H
#define SOLVERS_BASE_NUMBER_TEXT_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { NUMBER_TEXT_SIZE = 32 };

/* Writes the shortest text that reads back to `number`, and a zero byte; returns its length. Whole numbers below
 * 1e15 are written in full, and -0 as 0. */
size_t number_write(double number, char text[NUMBER_TEXT_SIZE]);

/* Reads the decimal number that starts `text` (`-1.5e3`, `.5`, `1.`; no `+`, `inf` or `nan`); returns how many bytes
 * it took, or 0 if there is none. One too large for a double reads as infinity, one too small as 0. */
size_t number_read(const char *text, size_t length, double *number);

#ifdef __cplusplus
}
#endif

#endif
