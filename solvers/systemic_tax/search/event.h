/* A lone player that pays for its shortfall in a crisis, and knows that it moves the event: Wai (2014), equation 2.13.
 *
 * With eps folded into z and O, there is a crisis when S + O < 0, and the player then gets e p (S - eps a). The
 * program holds e p [min(S + O, 0) - min(O, 0)] in its place, which is concave and never less. The scenarios with such
 * a term are contested; a search settles each as calm or as a crisis. */
#ifndef SOLVERS_SYSTEMIC_TAX_SEARCH_EVENT_H
#define SOLVERS_SYSTEMIC_TAX_SEARCH_EVENT_H

#include "solvers/systemic_tax/search/relaxation.h"

/* A point stays this far from an event's edge, relative to the amounts that decide it, so that it really earns its
 * payoff however the sums are rounded. */
#define TAX_CLEARANCE 1e-11

typedef enum { TAX_CONTESTED, TAX_CALM, TAX_CRISIS } TaxEvent;

/* By how much the program overstates the payoff in one scenario. */
double tax_event_excess(const TaxProgram *program, const TaxPoint *point, size_t scenario);

/* Settles the scenarios of a relaxation whose range of assets is set, so that it lies above the payoff wherever the
 * events are as stated. */
void tax_event_relax(const unsigned char *events, TaxRelaxation *relaxation);

/* Settles every scenario as it stands at a point, so that the relaxation is the payoff near that point. */
void tax_event_hold(const TaxPoint *point, TaxRelaxation *relaxation);

/* Whether a point keeps under the chord that stands for the edge of a settled crisis. */
bool tax_event_within_chord(const TaxRelaxation *relaxation, const TaxPoint *point, size_t scenario);

/* The margin below which there is a crisis: h^-1(z a - O), which is convex in a. */
double tax_event_edge(const TaxProgram *program, size_t scenario, double assets);

#endif
