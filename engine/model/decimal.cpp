#include "engine/model/decimal.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <string_view>
#include <vector>

namespace gantry {
namespace {

/// An exact number that is not negative: digits (least significant first) × 10^exponent.
class Decimal {
public:
    explicit Decimal(double value) {
        std::array<char, 32> buffer{};
        const char* end =
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), std::abs(value), std::chars_format::scientific)
                .ptr;
        const std::string_view text(buffer.data(), end - buffer.data());
        const std::size_t mark = text.find('e');
        for (std::size_t i = mark; i-- > 0;) {
            if (text[i] != '.') {
                digits_.push_back(text[i] - '0');
            }
        }
        std::from_chars(text.data() + mark + (text[mark + 1] == '+' ? 2 : 1), end, exponent_);
        exponent_ -= size() - 1;
    }

    Decimal operator*(const Decimal& other) const {
        Decimal product(exponent_ + other.exponent_, size() + other.size());
        for (int i = 0; i < size(); ++i) {
            for (int k = 0; k < other.size(); ++k) {
                product.digits_[i + k] += digits_[i] * other.digits_[k];
            }
        }
        product.carry();
        return product;
    }

    Decimal operator+(const Decimal& other) const {
        const int lowest = std::min(exponent_, other.exponent_);
        Decimal sum(lowest, std::max(top(), other.top()) - lowest + 1);
        for (int i = 0; i < sum.size(); ++i) {
            sum.digits_[i] = digit(lowest + i) + other.digit(lowest + i);
        }
        sum.carry();
        return sum;
    }

    bool operator<(const Decimal& other) const {
        for (int power = std::max(top(), other.top()); power-- > std::min(exponent_, other.exponent_);) {
            if (digit(power) != other.digit(power)) {
                return digit(power) < other.digit(power);
            }
        }
        return false;
    }

    [[nodiscard]] Time roundedUp() const { return whole() + (anyDigitBelow(0) ? 1 : 0); }

    [[nodiscard]] Time roundedToEven() const {
        const bool up = digit(-1) > 5 || (digit(-1) == 5 && (anyDigitBelow(-1) || digit(0) % 2 == 1));
        return whole() + (up ? 1 : 0);
    }

private:
    Decimal(int exponent, int size) : digits_(size), exponent_(exponent) {}

    [[nodiscard]] int size() const { return static_cast<int>(digits_.size()); }
    [[nodiscard]] int top() const { return exponent_ + size(); }
    [[nodiscard]] int digit(int power) const {
        return power >= exponent_ && power < top() ? digits_[power - exponent_] : 0;
    }

    [[nodiscard]] Time whole() const {
        Time value = 0;
        for (int power = top() - 1; power >= 0; --power) {
            value = value * 10 + digit(power);
        }
        return value;
    }

    [[nodiscard]] bool anyDigitBelow(int limit) const {
        for (int power = exponent_; power < limit; ++power) {
            if (digit(power) != 0) {
                return true;
            }
        }
        return false;
    }

    void carry() {
        for (int i = 0; i + 1 < size(); ++i) {
            digits_[i + 1] += digits_[i] / 10;
            digits_[i] %= 10;
        }
    }

    std::vector<int> digits_;
    int exponent_ = 0;
};

bool isWhole(double value) {
    return value == std::floor(value);
}

} // namespace

Time ticksRoundedUp(double fixed, double perPiece, double quantity, Time scale, double speed) {
    if (speed == 1 && isWhole(fixed) && isWhole(perPiece) && isWhole(quantity)) {
        return static_cast<Time>(fixed + perPiece * quantity) * scale;
    }
    const Decimal work = (Decimal(fixed) + Decimal(perPiece) * Decimal(quantity)) * Decimal(static_cast<double>(scale));
    if (speed == 1) {
        return work.roundedUp();
    }
    // The quotient in doubles is off by less than a tick.
    double ticks = std::max(0.0, std::floor((fixed + perPiece * quantity) / speed * static_cast<double>(scale)) - 1);
    while (Decimal(ticks) * Decimal(speed) < work) {
        ++ticks;
    }
    return static_cast<Time>(ticks);
}

Time nearestTicks(double value, Time scale) {
    if (isWhole(value)) {
        return static_cast<Time>(value) * scale;
    }
    const Time size = (Decimal(value) * Decimal(static_cast<double>(scale))).roundedToEven();
    return value < 0 ? -size : size;
}

} // namespace gantry
