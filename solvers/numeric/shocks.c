#include "solvers/numeric/shocks.h"

ShockSchedule shock_schedule(Arena *arena, const Shock *shocks, size_t count, size_t periods, size_t variables) {
    long double *factors = ARENA_NEW(arena, long double, (periods + 1) * variables);
    for (size_t i = 0; i < (periods + 1) * variables; i++)
        factors[i] = 1;

    ShockSchedule schedule = {.factors = factors};
    for (const Shock *shock = shocks; shock < shocks + count; shock++) {
        factors[shock->period * variables + shock->variable] *= 1 + shock->change;
        if (shock->period > schedule.last_period)
            schedule.last_period = shock->period;
    }
    return schedule;
}
