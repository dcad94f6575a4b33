#pragma once

#include "ui/common/text/text.h"
#include "ui/plan/cell_formats.h"

// The cells of an operation's lock and of what has happened to it. Each makes that part when it is first filled.
namespace gantry {

/// The ids of the machines that an option stands for.
QStringList machinesOfOption(const Plan& plan, const PlanOption& option);

CellFormat<PlanOperation> lockedMachine(const SharedPlan& plan);
CellFormat<PlanOperation> lockedStart(const SharedPlan& plan);

/// Emptying it takes back all that has happened to the operation.
CellFormat<PlanOperation> actualStart(const SharedPlan& plan);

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

} // namespace gantry
