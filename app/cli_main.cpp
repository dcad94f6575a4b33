#include "app/cli/commands.h"

int main(int argc, char** argv) {
    return gantry::cli::runCommandLine(argc, argv);
}
