/* Link this with any port in C, and it is a program on a pipe. */
#include <sinebar/wire.h>

int main(void)
{
    return sb_port_serve(&sinebar_port, stdin, stdout);
}
