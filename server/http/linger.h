/* Closing a socket on which data still arrives resets it, and the client never reads our refusal. So such a socket is
 * read and thrown away for a while first. */
#ifndef SERVER_HTTP_LINGER_H
#define SERVER_HTTP_LINGER_H

enum { MAX_LINGERING = 128 };

/* Keeps a duplicate of the descriptor, if there is room. */
void linger_on(int socket);

/* Closes the sockets whose time is up by `now`. */
void linger_tick(double now);

#endif
