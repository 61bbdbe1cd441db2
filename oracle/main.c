#include "oracle/cli/commands.h"
#include "oracle/controllers/kinds.h"

int main(int argc, char **argv)
{
    return (int)cli_main(argv + (argc > 0), CONTROLLERS);
}
