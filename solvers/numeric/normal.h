/* The standard normal distribution, with its relative accuracy kept far into the upper tail. */
#ifndef SOLVERS_NUMERIC_NORMAL_H
#define SOLVERS_NUMERIC_NORMAL_H

double normal_density(double x);

/* P(X > x), which is Phi(-x). It underflows to 0 beyond 38.5. */
double normal_tail(double x);

/* The density over the tail, which is also E[X | X > x]. Finite where both underflow. */
double normal_hazard(double x);

/* P(X > x + step) / P(X > x), for a step above -30. Right where both tails underflow. */
double normal_tail_ratio(double x, double step);

/* The mean of the tail between two points, given in either order; they may be equal. */
double normal_mean_tail(double from, double to);

#endif
