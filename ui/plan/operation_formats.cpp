#include "ui/plan/operation_formats.h"

#include "ui/common/text/text.h"

namespace gantry {
namespace {

/// For the fields that mean nothing without an actual start.
template <typename Value>
CellFormat<PlanOperation> ofActual(Value PlanActual::*field, const CellFormat<Value>& format) {
    const auto text = [=](const PlanOperation& step) {
        return step.actual ? format.text(*step.actual.*field) : QString();
    };
    const auto read = [=](const QString& typed, PlanOperation& step) {
        if (!step.actual) {
            return typed.isEmpty() ? Refusal() : Text::tr("Fill in “Ran from” first.");
        }
        return format.read(typed, *step.actual.*field);
    };
    return {format.kind, text, read, format.choices};
}

} // namespace

CellFormat<PlanOperation> lockedMachine(const SharedPlan& plan) {
    const auto read = [machine = machineChoice(plan)](const QString& text, PlanOperation& operation) {
        if (text.isEmpty()) {
            operation.lock.reset();
            return Refusal();
        }
        operation.lock = operation.lock.value_or(PlanLock());
        return machine.read(text, operation.lock->machine);
    };
    return {CellKind::Text,
            [](const PlanOperation& step) { return step.lock ? toText(step.lock->machine) : QString(); }, read};
}

CellFormat<PlanOperation> lockedStart(const Plan& plan) {
    const auto start = optionalMomentFormat(plan);
    const auto read = [start](const QString& text, PlanOperation& operation) {
        if (!operation.lock && !text.isEmpty()) {
            operation.lock = {.machine = operation.options.front().machine};
        }
        return operation.lock ? start.read(text, operation.lock->start) : Refusal();
    };
    return {start.kind,
            [start](const PlanOperation& step) { return step.lock ? start.text(step.lock->start) : QString(); }, read};
}

CellFormat<PlanOperation> actualMachine(const SharedPlan& plan) {
    return ofActual(&PlanActual::machine, machineChoice(plan));
}

CellFormat<PlanOperation> actualStart(const Plan& plan) {
    CellFormat<PlanOperation> format = ofActual(&PlanActual::start, momentFormat(plan, WholeDay::Beginning));
    format.read = [read = format.read](const QString& text, PlanOperation& operation) {
        if (text.isEmpty()) {
            operation.actual.reset();
        } else if (!operation.actual) {
            operation.actual = {operation.lock ? operation.lock->machine : operation.options.front().machine};
        }
        return read(text, operation);
    };
    return format;
}

CellFormat<PlanOperation> actualEnd(const Plan& plan) {
    return ofActual(&PlanActual::end, optionalMomentFormat(plan, WholeDay::End));
}

CellFormat<PlanOperation> actualTime(const Plan& plan) {
    const CellFormat<double> duration = durationFormat(plan.unit);
    const auto text = [duration](const std::optional<double>& time) { return time ? duration.text(*time) : QString(); };
    const auto read = [duration](const QString& typed, std::optional<double>& time) {
        double value = 0;
        Refusal refusal = duration.read(typed, value);
        if (refusal.isEmpty()) {
            time = typed.isEmpty() ? std::nullopt : std::optional(value);
        }
        return refusal;
    };
    return ofActual(&PlanActual::time, {duration.kind, text, read});
}

} // namespace gantry
