#include "engine/search/breed/ledger.h"

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

constexpr double kLeastShare = 0.025; ///< Of the leader's.
constexpr double kMemory = 0.2;       ///< Of the search.

} // namespace

Ledger::Ledger(const std::vector<double>& favours) {
    for (const double favour : favours) {
        accounts_.push_back({favour});
    }
}

int Ledger::next() const {
    const std::scoped_lock lock(mutex_);
    const double best = std::ranges::max(accounts_, {}, &Account::yield).yield();
    const auto usedOfShare = [&](const Account& account) {
        const double merit = best > 0 ? account.yield() / best : 1;
        return account.effort / (account.favour * (kLeastShare + merit * merit));
    };
    return static_cast<int>(std::ranges::min_element(accounts_, {}, usedOfShare) - accounts_.begin());
}

void Ledger::record(int way, double effort, double gain, double age) {
    const std::scoped_lock lock(mutex_);
    if (age > age_) {
        const double kept = std::exp((age_ - age) / kMemory);
        age_ = age;
        for (Account& account : accounts_) {
            account.effort *= kept;
            account.gain *= kept;
        }
    }
    accounts_[way].effort += effort;
    accounts_[way].gain += gain;
}

} // namespace gantry
