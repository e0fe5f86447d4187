/* The threads that solve the pieces of sweeps. They run at a low priority, so that the kernel gives way to any
 * interactive solve at once, and take pieces from every running sweep in turn. */
#ifndef SERVER_JOBS_CREW_H
#define SERVER_JOBS_CREW_H

#include "handlers/call.h"

typedef struct {
    Crew crew;
    const char *job_id; /* to blame for a crash */
} JobCrew;

bool crew_start(size_t count);

/* No sweep may be running. */
void crew_stop(void);

JobCrew crew_for(const char *job_id);

#endif
