#pragma once

#include <bit>
#include <cstdint>
#include <iterator>
#include <utility>

namespace gantry {

/// Random numbers that are the same on every platform, which those of the standard library are not. The generator is
/// Doty-Humphrey's SFC64.
class Random {
public:
    /// Different streams of one seed are unrelated.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : a_(seed), b_(stream), c_(~seed) {
        for (int round = 0; round < 20; ++round) {
            bits();
        }
    }

    std::uint64_t bits() {
        const std::uint64_t result = a_ + b_ + ++counter_;
        a_ = b_ ^ (b_ >> 11U);
        b_ = 9 * c_;
        c_ = std::rotl(c_, 24) + result;
        return result;
    }

    /// From 0 to count - 1.
    int below(int count) { return static_cast<int>(((bits() >> 32U) * static_cast<std::uint64_t>(count)) >> 32U); }
    /// Both ends included.
    int between(int least, int most) { return least + below(most - least + 1); }
    /// From 0 up to, but not including, 1.
    double fraction() { return static_cast<double>(bits() >> 11U) * 0x1p-53; }
    bool chance(double probability) { return fraction() < probability; }

    template <typename Range>
    decltype(auto) pick(Range& range) {
        return range[below(static_cast<int>(std::size(range)))];
    }

    template <typename Range>
    void shuffle(Range&& range) {
        for (auto count = static_cast<int>(std::size(range)); count > 1; --count) {
            std::swap(range[count - 1], range[below(count)]);
        }
    }

private:
    std::uint64_t a_;
    std::uint64_t b_;
    std::uint64_t c_;
    std::uint64_t counter_ = 0;
};

} // namespace gantry
