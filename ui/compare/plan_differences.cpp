#include "ui/compare/plan_differences.h"

#include "ui/common/text/text.h"
#include "ui/compare/plan_wording.h"

#include <map>
#include <set>

namespace gantry {
namespace {

/// Those of `facts` that `others` lacks.
std::vector<Fact> factsOnlyIn(const std::vector<Fact>& facts, const std::vector<Fact>& others) {
    std::set<std::pair<QString, QString>> known;
    for (const Fact& other : others) {
        known.emplace(other.label, other.value);
    }
    std::vector<Fact> only;
    std::ranges::copy_if(facts, std::back_inserter(only), [&](const Fact& fact) {
        return !known.contains({fact.label, fact.value});
    });
    return only;
}

QString inOneLine(const std::vector<Fact>& facts) {
    QStringList parts;
    for (const Fact& fact : facts) {
        parts.push_back(Text::tr("%1: %2").arg(fact.label, fact.value));
    }
    return parts.join("; ");
}

class DifferenceFinder {
public:
    DifferenceFinder(const ComparedRun& first, const ComparedRun& other, int run)
        : old_(*first.shown.plan), new_(*other.shown.plan), before_(old_, first.timebase()),
          after_(new_, other.timebase()), run_(run),
          sameClock_(old_.unit == new_.unit && old_.start == new_.start && old_.zone == new_.zone) {}

    std::vector<PlanDifference> find() {
        addFacts(Text::tr("Plan"), before_.settings(), after_.settings());
        addRows(old_.calendars, new_.calendars, [](const QString& id) { return Text::tr("Calendar %1").arg(id); });
        addRows(old_.machines, new_.machines, [](const QString& id) { return Text::tr("Machine %1").arg(id); });
        addRows(old_.resources, new_.resources,
                [](const QString& id) { return Text::tr("Person or tool %1").arg(id); });
        if (!sameClock_ || old_.transport != new_.transport) {
            addFacts(Text::tr("Transport"), before_.transport(), after_.transport());
        }
        if (!sameClock_ || old_.changeovers != new_.changeovers) {
            addFacts(Text::tr("Changeovers"), before_.changeovers(), after_.changeovers());
        }
        addRows(old_.jobs, new_.jobs, [](const QString& id) { return Text::tr("Order %1").arg(id); });
        if (found_.empty() && old_ != new_) {
            found_.push_back({run_, Text::tr("Plan"), Text::tr("Only how it is written, such as the order of rows")});
        }
        return std::move(found_);
    }

private:
    /// A fact that went and one that came make one change if they have the same label.
    void addFacts(const QString& place, const std::vector<Fact>& before, const std::vector<Fact>& after) {
        std::multimap<QString, std::size_t> open;
        for (const Fact& gone : factsOnlyIn(before, after)) {
            open.emplace(gone.label, found_.size());
            found_.push_back({run_, place, gone.label, gone.value});
        }
        for (const Fact& come : factsOnlyIn(after, before)) {
            if (const auto gone = open.lower_bound(come.label); gone != open.end() && gone->first == come.label) {
                found_[open.extract(gone).mapped()].after = come.value;
            } else {
                found_.push_back({run_, place, come.label, {}, come.value});
            }
        }
    }

    template <typename Row, typename Place>
    void addRows(const std::vector<Row>& before, const std::vector<Row>& after, const Place& placeOf) {
        std::map<std::string_view, const Row*> unmatched;
        for (const Row& row : before) {
            unmatched.emplace(row.id, &row);
        }
        for (const Row& row : after) {
            const auto match = unmatched.extract(row.id);
            if (match.empty()) {
                found_.push_back({run_, placeOf(toText(row.id)), Text::tr("Added"), {}, inOneLine(after_.of(row))});
            } else if (!sameClock_ || *match.mapped() != row) {
                addFacts(placeOf(toText(row.id)), before_.of(*match.mapped()), after_.of(row));
                addOperations(*match.mapped(), row);
            }
        }
        for (const Row& row : before) {
            if (unmatched.contains(row.id)) {
                found_.push_back({run_, placeOf(toText(row.id)), Text::tr("Removed"), inOneLine(before_.of(row))});
            }
        }
    }

    template <typename Row>
    void addOperations(const Row& before, const Row& after) {
        if constexpr (std::is_same_v<Row, PlanJob>) {
            addRows(before.operations, after.operations,
                    [&](const QString& id) { return Text::tr("Operation %1 / %2").arg(toText(after.id), id); });
        }
    }

    const Plan& old_;
    const Plan& new_;
    PlanWording before_;
    PlanWording after_;
    int run_;
    bool sameClock_; ///< Only then do equal rows mean the same.
    std::vector<PlanDifference> found_;
};

} // namespace

std::vector<PlanDifference> planDifferences(const Comparison& comparison) {
    std::vector<PlanDifference> differences;
    for (int run = 1; run < std::ssize(comparison); ++run) {
        if (comparison[run].shown.plan != comparison.front().shown.plan) {
            std::ranges::move(DifferenceFinder(comparison.front(), comparison[run], run).find(),
                              std::back_inserter(differences));
        }
    }
    return differences;
}

} // namespace gantry
