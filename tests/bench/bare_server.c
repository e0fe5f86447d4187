/* The peer of a cache hit: libmicrohttpd on one thread, sending the bytes of its standard input to every request.
 * It prints its port. */
#include <microhttpd.h>
#include <netinet/in.h>
#include <stdio.h>
#include <unistd.h>

static enum MHD_Result on_request(void *response, struct MHD_Connection *connection, const char *path,
                                  const char *method, const char *version, const char *piece, size_t *piece_size,
                                  void **seen) {
    (void)path;
    (void)method;
    (void)version;
    (void)piece;
    if (*seen && *piece_size == 0)
        return MHD_queue_response(connection, MHD_HTTP_OK, response);
    *seen = response;
    *piece_size = 0;
    return MHD_YES;
}

int main(void) {
    static char body[1 << 20];
    const size_t size = fread(body, 1, sizeof body, stdin);
    struct MHD_Response *response = MHD_create_response_from_buffer(size, body, MHD_RESPMEM_PERSISTENT);
    MHD_add_response_header(response, "Content-Type", "application/json");
    const struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    struct MHD_Daemon *server = MHD_start_daemon(MHD_USE_EPOLL_INTERNAL_THREAD, 0, NULL, NULL, on_request, response,
                                                 MHD_OPTION_SOCK_ADDR, &address, MHD_OPTION_END);
    if (!server)
        return 1;
    printf("%u\n", MHD_get_daemon_info(server, MHD_DAEMON_INFO_BIND_PORT)->port);
    fflush(stdout);
    pause();
    return 0;
}
