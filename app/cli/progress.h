#pragma once

#include <string>

// Showing and stopping a command that takes a while.
namespace gantry::cli {

/// From now on Ctrl-C does not end the program, but makes wasInterrupted() true.
void catchInterrupts();
bool wasInterrupted();

/// One line that rewrites itself. It stays silent unless standard error is a terminal.
class ProgressLine {
public:
    ProgressLine();

    void show(const std::string& text);

private:
    bool onTerminal_;
    std::size_t width_ = 0;
};

} // namespace gantry::cli
