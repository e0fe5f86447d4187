/* The one line with which the program explains why it cannot do what it was asked. */
#ifndef SERVER_BASE_COMPLAIN_H
#define SERVER_BASE_COMPLAIN_H

#include <stdbool.h>

/* Prints the line on standard error, and gives false: `return complain("cannot open %s", path)`. */
#define complain(...) (print_complaint(__VA_ARGS__), false)
void print_complaint(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
