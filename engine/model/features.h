#pragma once

#include <cstdint>
#include <initializer_list>

namespace gantry {

/// What a problem may have beyond jobs, routings and a choice of machines. Whatever takes a short cut through the rules
/// lists the features that it supports, so a new one turns it off until somebody adds it to that list.
enum class Feature {
    Setups,
    Changeovers,
    SetupWaivers,
    Transport,
    Waits,
    Releases, ///< Also a `now` after time zero.
    DueDates,
    Assemblies,
    ClosedTime,
    LockedStarts, ///< Also those of operations that have begun.
    /// Locked operations of no length at one moment on one machine. Timing keeps them in one order.
    SimultaneousLocks,
    ItemWaivers,
    Needs, ///< Of people or tools.
    UnlimitedMachines,
    BatchMachines,
    Transfers,
    NoPause,
    SetupNeedsPart,
    OperationReleases, ///< Later than those of their jobs.
};

class Features {
public:
    constexpr Features(std::initializer_list<Feature> features = {}) {
        for (const Feature feature : features) {
            add(feature);
        }
    }

    constexpr void add(Feature feature, bool present = true) { bits_ |= present ? bitOf(feature) : 0; }
    [[nodiscard]] constexpr bool has(Feature feature) const { return (bits_ & bitOf(feature)) != 0; }
    [[nodiscard]] constexpr bool areAllIn(Features supported) const { return (bits_ & ~supported.bits_) == 0; }

    [[nodiscard]] constexpr Features with(Features more) const {
        more.bits_ |= bits_;
        return more;
    }

private:
    static constexpr std::uint32_t bitOf(Feature feature) { return 1U << static_cast<unsigned>(feature); }

    std::uint32_t bits_ = 0;
};

/// Those that only add fixed lengths of time. This list is closed: a new feature never joins it.
constexpr Features kFixedDurations{Feature::Setups, Feature::Changeovers, Feature::SetupWaivers, Feature::Transport,
                                   Feature::Waits,  Feature::Releases,    Feature::DueDates};

/// See Problem::isPlain().
constexpr Features kPlainTiming =
    kFixedDurations.with({Feature::Assemblies, Feature::ClosedTime, Feature::LockedStarts, Feature::SimultaneousLocks,
                          Feature::ItemWaivers, Feature::OperationReleases});

} // namespace gantry
