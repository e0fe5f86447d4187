#include "solvers/risk_constraint/frontier.h"

#include "solvers/risk_constraint/audit.h"

#include <cblas.h>
#include <lapacke.h>
#include <math.h>
#include <string.h>

/* An asset enters only if its margin outruns its charge by more than rounding, or it could leave again at once. */
static const double ENTRY_EDGE = 1e-12;

/* Taking an asset out of the inverse loses as many digits as its variance inflation has. */
static const double MOST_INFLATION = 1e4;

enum { MOST_PIECES_PER_ASSET = 50 };

/* Finds the inverse afresh, for the assets held. */
static bool invert(RiskFrontier *frontier) {
    const size_t count = frontier->count;
    const double *signs = frontier->signs;
    double *inverse = frontier->inverse;
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j <= i; j++)
            inverse[i * count + j] = i == j || signs[i] * signs[j] != 0 ? frontier->covariance[i * count + j] : 0;
    if (LAPACKE_dpotrf_work(LAPACK_COL_MAJOR, 'U', (int)count, inverse, (int)count) != 0 ||
        LAPACKE_dpotri_work(LAPACK_COL_MAJOR, 'U', (int)count, inverse, (int)count) != 0)
        return false;
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j <= i; j++)
            inverse[j * count + i] = inverse[i * count + j] *= fabs(signs[i]);
    return true;
}

/* An asset's variance over the part of it that the other assets held cannot hedge. */
static double inflation_of(const RiskFrontier *frontier, size_t asset) {
    return frontier->inverse[asset * (frontier->count + 1)] * frontier->covariance[asset * (frontier->count + 1)];
}

Status risk_frontier_set_up(const RiskEconomy *economy, Control *control, RiskFrontier *frontier) {
    const size_t count = economy->asset_count;
    Arena *arena = control->arena;
    *frontier = (RiskFrontier){.base = ARENA_NEW(arena, double, count),
                               .slope = ARENA_NEW(arena, double, count),
                               .signs = ARENA_NEW(arena, double, count),
                               .inverse = ARENA_NEW(arena, double, count *count),
                               .count = count,
                               .covariance = economy->market->covariance,
                               .margins = ARENA_NEW(arena, double, count),
                               .drift = ARENA_NEW(arena, double, count),
                               .scratch = ARENA_NEW(arena, double, count)};
    for (size_t i = 0; i < count; i++)
        frontier->signs[i] = 1;
    if (!invert(frontier))
        return risk_audit_verdict(INFINITY, control);
    frontier->full_inverse = arena_copy(arena, frontier->inverse, count * count, sizeof *frontier->inverse);
    for (size_t i = 0; i < count; i++)
        frontier->inflation = fmax(frontier->inflation, inflation_of(frontier, i));
    return STATUS_OK;
}

static double required_capital(const RiskFrontier *frontier) {
    double capital = 0;
    for (size_t i = 0; i < frontier->count; i++)
        capital += frontier->charges[i] * fabs(frontier->base[i]);
    return capital;
}

void risk_frontier_start(RiskFrontier *frontier, const double *wish, const double *charges) {
    const size_t count = frontier->count;
    memcpy(frontier->inverse, frontier->full_inverse, count * count * sizeof *frontier->inverse);
    for (size_t i = 0; i < count; i++) {
        frontier->base[i] = wish[i];
        frontier->signs[i] = wish[i] < 0 ? -1 : 1;
        frontier->slope[i] = frontier->margins[i] = 0;
    }
    frontier->charges = charges;
    frontier->index = 0;
    frontier->shadow_price = frontier->shadow_slope = 0;
    frontier->ceiling = INFINITY;
    frontier->floor = required_capital(frontier);
}

/* product = matrix vector + kept product, for a symmetric matrix. */
static void multiply(size_t count, const double *matrix, const double *vector, double kept, double *product) {
    cblas_dgemv(CblasRowMajor, CblasNoTrans, (int)count, (int)count, 1, matrix, (int)count, vector, 1, kept, product,
                1);
}

/* Takes an asset out of the inverse, or borders the inverse with it. Either is a change of rank one. */
static bool turn_asset(RiskFrontier *frontier) {
    const size_t count = frontier->count, asset = frontier->turning;
    const int size = (int)count;
    const double *covariances = frontier->covariance + asset * count;
    double *change = frontier->scratch, pivot = 0;
    frontier->signs[asset] = frontier->new_sign;
    if (inflation_of(frontier, asset) > MOST_INFLATION)
        return invert(frontier);
    if (frontier->new_sign == 0) {
        memcpy(change, frontier->inverse + asset * count, count * sizeof *change);
        pivot = -change[asset];
    } else {
        multiply(count, frontier->inverse, covariances, 0, change);
        pivot = covariances[asset] - cblas_ddot(size, covariances, 1, change, 1);
        change[asset] = -1;
    }
    cblas_dger(CblasRowMajor, size, size, 1 / pivot, change, 1, change, 1, frontier->inverse, size);
    if (frontier->new_sign == 0)
        for (size_t i = 0; i < count; i++)
            frontier->inverse[asset * count + i] = frontier->inverse[i * count + asset] = 0;
    return true;
}

/* Puts -dv / drho, which is S^-1 b e on the assets held, into `slope`. The second pass refines the first, so that the
 * errors which the inverse gathers along the walk do not reach the portfolios. */
static void find_direction(RiskFrontier *frontier) {
    const size_t count = frontier->count;
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < count; i++)
            frontier->scratch[i] = frontier->charges[i] * frontier->signs[i] - (pass ? frontier->drift[i] : 0);
        multiply(count, frontier->inverse, frontier->scratch, pass, frontier->slope);
        multiply(count, frontier->covariance, frontier->slope, 0, frontier->drift);
    }
}

/* How far rho can rise before this asset turns. A holding leaves when it reaches 0, and another enters when its
 * margin reaches the shadow cost of its capital. An asset that needs no capital does neither. */
static double room_of(const RiskFrontier *frontier, size_t asset) {
    const double charge = frontier->charges[asset], sign = frontier->signs[asset], drift = frontier->drift[asset];
    if (charge > 0 && sign * frontier->slope[asset] > 0)
        return frontier->base[asset] / frontier->slope[asset];
    if (sign == 0 && fabs(drift) > (1 + ENTRY_EDGE) * charge) {
        const double gap = frontier->shadow_price * charge - copysign(1, drift) * frontier->margins[asset];
        return fmax(0, gap) / (fabs(drift) - charge);
    }
    return INFINITY;
}

/* Among assets that turn at once it takes the first, which cannot cycle (Murty 1974). */
static double find_turn(RiskFrontier *frontier) {
    double least = INFINITY;
    for (size_t i = 0; i < frontier->count; i++) {
        const double room = room_of(frontier, i);
        if (room < least) {
            least = room;
            frontier->turning = i;
            frontier->new_sign = frontier->signs[i] != 0 ? 0 : copysign(1, frontier->drift[i]);
        }
    }
    return least;
}

/* A piece is anchored at its floor. The last then starts from holdings of exactly 0, and the boldest banks, which
 * divide by a tiny h, lose no digits. */
bool risk_frontier_descend(RiskFrontier *frontier) {
    if (frontier->index++ > 0 && !turn_asset(frontier))
        return false;
    find_direction(frontier);
    const double rise = find_turn(frontier);
    double release = 0; /* of capital, for each unit of rho */
    for (size_t i = 0; i < frontier->count; i++)
        release += frontier->charges[i] * frontier->signs[i] * frontier->slope[i];
    if (!(isfinite(rise) && release > 0) || frontier->index > MOST_PIECES_PER_ASSET * frontier->count)
        return false;
    for (size_t i = 0; i < frontier->count; i++) {
        frontier->base[i] -= rise * frontier->slope[i];
        if (i == frontier->turning || (frontier->charges[i] > 0 && frontier->signs[i] * frontier->base[i] < 0))
            frontier->base[i] = 0;
        frontier->margins[i] += rise * frontier->drift[i];
        frontier->slope[i] /= release;
    }
    frontier->shadow_price += rise;
    frontier->shadow_slope = 1 / release;
    frontier->ceiling = frontier->floor;
    frontier->floor = fmin(frontier->ceiling, required_capital(frontier));
    return true;
}
