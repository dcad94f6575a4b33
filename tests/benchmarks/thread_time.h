#pragma once

#include <ctime>

namespace gantry {

/// The CPU time of the calling thread, which other programs on the machine do not add to.
inline double threadMilliseconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
}

} // namespace gantry
