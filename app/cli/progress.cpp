#include "app/cli/progress.h"

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdio>
#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace gantry::cli {
namespace {

// A signal handler can reach nothing but globals.
std::atomic<bool> interrupted = false;

void onInterrupt(int /*signal*/) {
    interrupted = true;
}

} // namespace

void catchInterrupts() {
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onInterrupt);
}

bool wasInterrupted() {
    return interrupted;
}

ProgressLine::ProgressLine() : onTerminal_(isatty(fileno(stderr)) != 0) {}

void ProgressLine::show(const std::string& text) {
    if (onTerminal_) {
        std::cerr << '\r' + text + std::string(width_ - std::min(width_, text.size()), ' ') + '\r';
        width_ = text.size();
    }
}

} // namespace gantry::cli
