#include "server/base/loop.h"

#include <math.h>
#include <stdatomic.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <unistd.h>

static int poller = -1, bell = -1;
static _Atomic(Task *) posted; /* the newest first */
static Task *deferred;

static void silence_bell(Task *task) {
    (void)task;
    eventfd_t rings = 0;
    eventfd_read(bell, &rings);
}

bool loop_open(void) {
    static Task rung = {.run = silence_bell};
    poller = epoll_create1(EPOLL_CLOEXEC);
    bell = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
    return poller >= 0 && bell >= 0 && loop_watch(bell, &rung);
}

void loop_close(void) {
    close(poller);
}

void loop_post(Task *task) {
    Task *older = atomic_load(&posted);
    do {
        task->next = older;
    } while (!atomic_compare_exchange_weak(&posted, &older, task));
    if (!older)
        loop_wake();
}

void loop_defer(Task *task) {
    for (const Task *earlier = deferred; earlier; earlier = earlier->next)
        if (earlier == task)
            return;
    task->next = deferred;
    deferred = task;
}

static void run_deferred(void) {
    while (deferred) {
        Task *task = deferred;
        deferred = task->next;
        task->run(task);
    }
}

void loop_wake(void) {
    eventfd_write(bell, 1);
}

bool loop_watch(int descriptor, Task *task) {
    return epoll_ctl(poller, EPOLL_CTL_ADD, descriptor, &(struct epoll_event){EPOLLIN, {.ptr = task}}) == 0;
}

void loop_unwatch(int descriptor) {
    epoll_ctl(poller, EPOLL_CTL_DEL, descriptor, NULL);
}

static void run_posted(void) {
    Task *oldest = NULL, *next = NULL;
    for (Task *task = atomic_exchange(&posted, NULL); task; task = next) {
        next = task->next;
        task->next = oldest;
        oldest = task;
    }
    for (Task *task = oldest; task; task = next) {
        next = task->next;
        task->run(task);
    }
}

void loop_turn(double seconds) {
    enum { AT_ONCE = 64 };
    struct epoll_event events[AT_ONCE];
    run_deferred();
    const int count = epoll_wait(poller, events, AT_ONCE, seconds > 0 ? (int)ceil(1000 * seconds) : 0);
    for (int i = 0; i < count; i++) {
        Task *task = events[i].data.ptr;
        if (task)
            task->run(task);
    }
    run_posted();
    run_deferred();
}
