#pragma once
#include <cstdlib>
template <class F>
struct TuneSlot {
    static inline const double v = F{}();
};
#define TUNE(name, value)                                                                                              \
    (TuneSlot<decltype([] { return std::getenv(#name) ? std::atof(std::getenv(#name)) : double(value); })>::v)
