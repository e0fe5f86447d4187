/* Two standard normal variables with a correlation of 0 or more, far into their tails. */
#ifndef SOLVERS_NUMERIC_BINORMAL_H
#define SOLVERS_NUMERIC_BINORMAL_H

typedef struct {
    double correlation; /* r, from 0 to 1 */
    double complement;  /* sqrt(1 - r^2), which the caller can find without cancellation */
} Correlation;

typedef struct {
    double second_given_first; /* P(Y > second | X > first) */
    double first_given_second;
} ConditionalTails;

/* Good to about 1e-12, relatively, also where the joint probability and both tails underflow. */
ConditionalTails binormal_conditional_tails(double first, double second, Correlation correlation);

#endif
