#include "oracle/cli/commands.h"
#include "oracle/controllers/ports/ports.h"

int main(int argc, char **argv)
{
    return (int)cli_main(argv + (argc > 0), PORTS);
}
