#include "solvers/models/builtin.h"

#include "solvers/dsge/numerics/steady.h"

#include <math.h>

Status builtin_check_residual(double residual, Control *control) {
    if (residual <= BUILTIN_TOLERANCE)
        return STATUS_OK;
    return refuse(control, STATUS_NOT_CONVERGED,
                  "With these parameters the economy's quantities are too large or too small for its equations to be "
                  "met to %g in floating point. Move the most extreme parameters towards their defaults.",
                  BUILTIN_TOLERANCE);
}

Status builtin_settle(const System *system, const double *parameters, const double *steady, Control *control,
                      Equilibrium *equilibrium) {
    const double *no_shocks = ARENA_NEW(control->arena, double, system->shock_count);
    SteadyState checked = {0};
    const Status status = steady_accept(system, &(Point){parameters, no_shocks, steady}, false, control, &checked);
    if (status_interrupts(status))
        return status;
    TRY(builtin_check_residual(status == STATUS_OK ? checked.residual : NAN, control));
    *equilibrium = (Equilibrium){.point = {parameters, no_shocks, checked.variables}, .residual = checked.residual};
    return STATUS_OK;
}

Status builtin_linearise(const System *system, const double *parameters, const double *steady, const char *setting,
                         const char *remedy, Control *control, Equilibrium *equilibrium) {
    TRY(builtin_settle(system, parameters, steady, control, equilibrium));
    const Status status =
        first_order_solve(system, &equilibrium->point, (FirstOrderSettings){0}, control, &equilibrium->solution);
    if (status == STATUS_INDETERMINATE)
        return refuse(control, status, "%s the economy has many stable paths, and nothing to choose among them. %s",
                      setting, remedy);
    if (status == STATUS_NO_STABLE_SOLUTION)
        return refuse(control, status, "%s the economy has no stable path: a disturbance grows without end. %s",
                      setting, remedy);
    TRY(status);
    equilibrium->residual = fmax(equilibrium->residual, equilibrium->solution.residual);
    return builtin_check_residual(equilibrium->solution.residual, control);
}

double share_to_come(size_t period, size_t delay, size_t phase_in) {
    return period <= delay ? 1 : fmax(0, 1 - (double)(period - delay) / (double)phase_in);
}
