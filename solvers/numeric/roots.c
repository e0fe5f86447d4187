#include "solvers/numeric/roots.h"

#include <float.h>
#include <gsl/gsl_errno.h>
#include <gsl/gsl_roots.h>
#include <math.h>

/* Enough for bisection alone to cross the whole range of a double twice. */
enum { MOST_ITERATIONS = 4400 };

static void free_solver(void *solver) {
    gsl_root_fsolver_free(solver);
}

static Status iterate(const RootProblem *problem, Control *control, Root *root) {
    gsl_root_fsolver *solver = arena_defer(control->arena, gsl_root_fsolver_alloc(gsl_root_fsolver_brent), free_solver);
    gsl_function function = {.function = problem->function, .params = problem->context};
    const char *unknown = problem->unknown ? problem->unknown : "a root";

    int failure = gsl_root_fsolver_set(solver, &function, problem->low, problem->high);
    for (size_t step = 1; !failure && step <= MOST_ITERATIONS; step++) {
        TRY(control_check(control));
        failure = gsl_root_fsolver_iterate(solver);
        const double x = gsl_root_fsolver_root(solver);
        const double width = gsl_root_fsolver_x_upper(solver) - gsl_root_fsolver_x_lower(solver);
        if (!failure && width <= problem->tolerance + 2 * DBL_EPSILON * fabs(x) + DBL_MIN) {
            *root = (Root){.x = x, .residual = fabs(problem->function(x, problem->context)), .iterations = step};
            return STATUS_OK;
        }
    }
    const char *reason = failure == GSL_EINVAL     ? "its equation does not change sign there"
                         : failure == GSL_EBADFUNC ? "its equation has no finite value at some point there"
                                                   : "the search did not settle";
    return refuse(control, STATUS_NOT_CONVERGED, "Could not find %s between %g and %g: %s.", unknown, problem->low,
                  problem->high, reason);
}

Status root_find(const RootProblem *problem, Control *control, Root *root) {
    const ArenaMark mark = arena_mark(control->arena);
    const Status status = iterate(problem, control, root);
    arena_rewind(control->arena, mark);
    return status;
}
