#include "solvers/risk_constraint/algebra.h"

#include <math.h>

double risk_dot(const double *first, const double *second, size_t count) {
    long double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += (long double)first[i] * second[i];
    return (double)sum;
}

double *risk_product(Arena *arena, const double *matrix, const double *vector, size_t count) {
    double *product = ARENA_NEW(arena, double, count);
    for (size_t i = 0; i < count; i++)
        product[i] = risk_dot(matrix + i * count, vector, count);
    return product;
}

double risk_worse(double error, double other) {
    return isnan(error) || error > other ? error : other;
}
