#pragma once

#include "engine/model/plan_fields.h"
#include "ui/common/text/facts.h"

namespace gantry {

/// The parts of a valid plan in the planner's words. Two plans that mean the same get the same words, whatever their
/// units and however their moments are written. What was not given has no fact.
class PlanWording {
public:
    PlanWording(const Plan& plan, const Timebase& timebase) : plan_(plan), timebase_(timebase) {}

    [[nodiscard]] std::vector<Fact> settings() const;
    [[nodiscard]] std::vector<Fact> transport() const;
    [[nodiscard]] std::vector<Fact> changeovers() const;
    [[nodiscard]] std::vector<Fact> of(const PlanCalendar& calendar) const;
    [[nodiscard]] std::vector<Fact> of(const PlanMachine& machine) const;
    [[nodiscard]] std::vector<Fact> of(const PlanResource& resource) const;
    /// Without its operations' own facts.
    [[nodiscard]] std::vector<Fact> of(const PlanJob& job) const;
    [[nodiscard]] std::vector<Fact> of(const PlanOperation& operation) const;

private:
    [[nodiscard]] QString duration(double units) const;
    [[nodiscard]] QString moment(const std::optional<Moment>& given) const;
    [[nodiscard]] QString times(const PlanOption& option) const;
    [[nodiscard]] QString progress(const PlanActual& actual) const;
    [[nodiscard]] QString textWords(FieldKind kind, const std::string& value) const;
    template <typename Value>
    [[nodiscard]] QString words(const FieldDescription& description, const Value& value) const;
    /// A fact for each chosen field that is given.
    template <PlanRow Row>
    [[nodiscard]] std::vector<Fact> cellsOf(const Row& row, const FieldChoice& choice) const;
    /// A text that covers some of a row's fields, followed by those of the others that are given.
    template <PlanRow Row>
    [[nodiscard]] QString withOthers(QString text, const Row& row, const std::vector<std::string_view>& covered) const;
    template <PlanRow Row>
    void addPeriods(std::vector<Fact>& facts, const Row& row) const;

    const Plan& plan_;
    const Timebase& timebase_;
};

} // namespace gantry
