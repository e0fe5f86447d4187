#include "solvers/numeric/linear_program.h"

#include <glpk.h>
#include <math.h>
#include <string.h>

enum { CHECK_MILLISECONDS = 5, MOST_PIVOTS = 200000 };

struct LinearProgram {
    Control *control;
    glp_prob *problem;
    jmp_buf landing;
    Status stopped; /* why GLPK was left by a jump */
    int *columns;   /* a row as GLPK takes it, from 1 */
    double *coefficients;
    size_t room;
};

/* Swallows all output. The simplex method's progress lines are the only calls that it makes while it works, so they
 * serve to check the control. */
static int hear(void *context, const char *text) {
    LinearProgram *program = context;
    if (strstr(text, "no memory available") || strstr(text, "limit exceeded"))
        program->stopped = STATUS_OUT_OF_MEMORY;
    const Status status = control_check(program->control);
    if (status != STATUS_OK) {
        program->stopped = status;
        longjmp(program->landing, 1);
    }
    return 1;
}

static void escape(void *context) {
    LinearProgram *program = context;
    longjmp(program->landing, 1);
}

static void free_state(void *program) {
    (void)program;
    glp_free_env();
}

static Status run_guarded(LinearProgram *program, Status (*body)(LinearProgram *program, void *context),
                          void *context) {
    if (setjmp(program->landing) != 0) {
        if (program->stopped == STATUS_OUT_OF_MEMORY)
            arena_fail(program->control->arena);
        if (program->stopped != STATUS_OK)
            return program->stopped;
        return refuse(program->control, STATUS_NOT_CONVERGED,
                      "A linear program could not be solved: its numbers are too far apart in size.");
    }
    glp_term_hook(hear, program);
    glp_error_hook(escape, program);
    program->problem = glp_create_prob();
    glp_set_obj_dir(program->problem, GLP_MAX);
    return body(program, context);
}

Status linear_program_run(Control *control, Status (*body)(LinearProgram *program, void *context), void *context) {
    const ArenaMark mark = arena_mark(control->arena);
    LinearProgram *program = ARENA_NEW(control->arena, LinearProgram, 1);
    program->control = control;
    /* An earlier run on this thread may have been unwound, with its arena yet to be freed. */
    glp_free_env();
    arena_defer(control->arena, glp_init_env() == 0 ? program : NULL, free_state);
    const Status status = run_guarded(program, body, context);
    arena_rewind(control->arena, mark);
    return status;
}

static int bounds_kind(double low, double high) {
    if (isinf(low))
        return isinf(high) ? GLP_FR : GLP_UP;
    return isinf(high) ? GLP_LO : (low == high ? GLP_FX : GLP_DB);
}

size_t linear_program_add_column(LinearProgram *program, double gain, double low, double high) {
    const int column = glp_add_cols(program->problem, 1);
    glp_set_col_bnds(program->problem, column, bounds_kind(low, high), low, high);
    glp_set_obj_coef(program->problem, column, gain);
    return (size_t)column - 1;
}

size_t linear_program_add_row(LinearProgram *program, const LinearTerm *terms, size_t count, double low, double high) {
    if (count >= program->room) {
        program->room = 2 * count + 1;
        program->columns = ARENA_NEW(program->control->arena, int, program->room);
        program->coefficients = ARENA_NEW(program->control->arena, double, program->room);
    }
    for (size_t n = 0; n < count; n++) {
        program->columns[n + 1] = (int)terms[n].column + 1;
        program->coefficients[n + 1] = terms[n].coefficient;
    }
    const int row = glp_add_rows(program->problem, 1);
    glp_set_row_bnds(program->problem, row, bounds_kind(low, high), low, high);
    glp_set_mat_row(program->problem, row, (int)count, program->columns, program->coefficients);
    return (size_t)row - 1;
}

void linear_program_set_gain(LinearProgram *program, size_t column, double gain) {
    glp_set_obj_coef(program->problem, (int)column + 1, gain);
}

static bool find_optimum(LinearProgram *program, int method, double tolerance) {
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_ON;
    settings.out_frq = CHECK_MILLISECONDS;
    settings.it_lim = MOST_PIVOTS;
    settings.meth = method;
    settings.tol_bnd = settings.tol_dj = tolerance;
    return glp_simplex(program->problem, &settings) == 0 && glp_get_status(program->problem) == GLP_OPT;
}

Status linear_program_solve(LinearProgram *program) {
    TRY(control_check(program->control));
    if (find_optimum(program, GLP_DUALP, 1e-10))
        return STATUS_OK;
    glp_scale_prob(program->problem, GLP_SF_EQ | GLP_SF_2N);
    glp_std_basis(program->problem);
    if (find_optimum(program, GLP_PRIMAL, 1e-9))
        return STATUS_OK;
    return refuse(program->control, STATUS_NOT_CONVERGED,
                  "A linear program could not be solved: the simplex method found no optimum.");
}

double linear_program_objective(const LinearProgram *program) {
    return glp_get_obj_val(program->problem);
}

double linear_program_value(const LinearProgram *program, size_t column) {
    return glp_get_col_prim(program->problem, (int)column + 1);
}

double linear_program_price(const LinearProgram *program, size_t row) {
    return glp_get_row_dual(program->problem, (int)row + 1);
}
