#include "engine/timing/crew_matching.h"

namespace gantry {
namespace {

/// Backtracking, from the need with the fewest holders on.
class CrewMatcher {
public:
    CrewMatcher(const Staff& staff, const Roster& roster, std::span<const Need> needs, Span longest, const Crew& crew)
        : staff_(staff), roster_(roster), needs_(needs), longest_(longest), firstLeaving_(longest.end), crew_(crew) {
        for (int place = 0; place < std::ssize(needs); ++place) {
            if (!staff.isForTool(needs[place])) {
                places_[count_++] = place;
            }
        }
    }

    std::optional<Crew> match() {
        if (holds(count_, endOf(count_))) {
            return crew_;
        }
        const std::span<int> places = std::span(places_).first(count_);
        std::ranges::sort(places, {},
                          [this](int place) { return std::tuple(holdersOf(place).size(), needs_[place], place); });
        for (const int place : places) {
            for (const ResourceId person : holdersOf(place)) {
                const Span present = presenceOf(person);
                firstLeaving_ = present.begin == longest_.begin ? std::min(firstLeaving_, present.end) : firstLeaving_;
            }
        }
        return extend(0) ? std::optional(crew_) : std::nullopt;
    }

private:
    [[nodiscard]] const std::vector<ResourceId>& holdersOf(int place) const {
        return staff_.skills[needs_[place].skill].holders;
    }
    [[nodiscard]] Span presenceOf(ResourceId person) const {
        return staff_.resources[person].hours->nextOpen(longest_.begin);
    }

    /// Of a stint by the first so many.
    [[nodiscard]] Time endOf(std::size_t count) const {
        Time end = longest_.end;
        for (const int place : std::span(places_).first(count)) {
            end = std::min(end, presenceOf(crew_[place]).end);
        }
        return end;
    }

    /// Whether one of the first so many is there, and has room until `end` for all that they give it.
    [[nodiscard]] bool hasRoom(ResourceId person, std::size_t count, Time end) const {
        Holding held{person, {longest_.begin, end}};
        for (const int place : std::span(places_).first(count)) {
            held.share += crew_[place] == person ? needs_[place].share : 0;
        }
        return held.share <= staff_.capacity(person) && presenceOf(person).begin == longest_.begin &&
               !roster_.clash(held);
    }

    [[nodiscard]] bool holds(std::size_t count, Time end) const {
        return std::ranges::all_of(std::span(places_).first(count),
                                   [&](int place) { return hasRoom(crew_[place], count, end); });
    }

    bool extend(std::size_t chosen) {
        if (chosen == count_) {
            return holds(count_, endOf(count_));
        }
        const int place = places_[chosen];
        const std::vector<ResourceId>& holders = holdersOf(place);
        // Equal needs take their people in the holders' order, or each crew would be tried in all its orders.
        const bool repeats = chosen > 0 && needs_[place] == needs_[places_[chosen - 1]];
        for (auto person = repeats ? std::ranges::find(holders, crew_[places_[chosen - 1]]) : holders.begin();
             person != holders.end() && stepsLeft_ > 0; ++person) {
            crew_.set(place, *person);
            if (hasRoom(*person, chosen + 1, firstLeaving_) && --stepsLeft_ > 0 && extend(chosen + 1)) {
                return true;
            }
        }
        return false;
    }

    const Staff& staff_;
    const Roster& roster_;
    std::span<const Need> needs_;
    Span longest_;
    Time firstLeaving_; ///< No crew's stint ends sooner.
    Crew crew_;
    std::array<int, limits::kNeeds> places_{}; ///< Those of people.
    std::size_t count_ = 0;
    int stepsLeft_ = 5'000;
};

} // namespace

bool matchCrew(const Staff& staff, const Roster& roster, std::span<const Need> needs, Span longest, Crew& crew) {
    const std::optional<Crew> found = CrewMatcher(staff, roster, needs, longest, crew).match();
    crew = found.value_or(crew);
    return found.has_value();
}

} // namespace gantry
