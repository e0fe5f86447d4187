/* Where Jansson's small allocations come from while a large scenario is read. `malloc` would take hundreds of megabytes
 * a page at a time, and those page faults cost more than the reading does. The pool hands out huge pages from their
 * start, and gives one back when all that lay in it has been freed, by whichever thread. */
#ifndef SERVER_BASE_JSON_POOL_H
#define SERVER_BASE_JSON_POOL_H

/* Once, before there are threads. */
void json_pool_install(void);

/* Between these two, this thread's JSON comes from the pool. What is freed in it is not reused. */
void json_pool_enter(void);
void json_pool_leave(void);

#endif
