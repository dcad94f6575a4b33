#include "ui/plan/operation_formats.h"

namespace gantry {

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

} // namespace gantry
