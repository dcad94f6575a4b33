#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace gantry {

/// A short length of time, coarse enough for eight to fit a vector register.
using Lane = std::int16_t;
/// Stands for any that is longer. Two of them add up without overflow.
constexpr int kFar = 16'000;

/// A length for each due date. The loops have a fixed length and no branches, so compilers make vector code of them.
template <int kCount>
struct alignas(16) Lanes {
    std::array<Lane, kCount> values;

    template <typename Make>
    [[gnu::always_inline]] static Lanes from(Make make) {
        Lanes made;
#pragma GCC unroll 8
        for (int group = 0; group < kCount; group += 8) {
            for (int lane = group; lane < group + 8; ++lane) {
                made.values[lane] = static_cast<Lane>(make(lane));
            }
        }
        return made;
    }
    static Lanes all(int value) {
        return from([=](int) { return value; });
    }

    Lane operator[](int lane) const { return values[lane]; }

    friend Lanes operator+(const Lanes& lanes, int more) {
        return from([&](int lane) { return lanes[lane] + more; });
    }
    friend Lanes operator+(const Lanes& one, const Lanes& other) {
        return from([&](int lane) { return one[lane] + other[lane]; });
    }
    friend Lanes operator-(const Lanes& one, const Lanes& other) {
        return from([&](int lane) { return one[lane] - other[lane]; });
    }
    friend Lanes least(const Lanes& one, const Lanes& other) {
        return from([&](int lane) { return std::min(one[lane], other[lane]); });
    }
    /// Those of `lanes` where `test` is 0, and 0 elsewhere.
    friend Lanes whereZero(const Lanes& test, const Lanes& lanes) {
        return from([&](int lane) { return lanes[lane] & -static_cast<Lane>(test[lane] == 0); });
    }
    friend int dot(const Lanes& one, const Lanes& other) {
        int sum = 0;
        for (int lane = 0; lane < kCount; ++lane) {
            sum += one[lane] * other[lane];
        }
        return sum;
    }
};

} // namespace gantry
