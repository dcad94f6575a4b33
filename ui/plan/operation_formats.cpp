#include "ui/plan/operation_formats.h"

namespace gantry {
namespace {

std::string firstMachineOf(const Plan& plan, const PlanOperation& operation) {
    return machinesOfOption(plan, operation.options.front()).value(0).toStdString();
}

} // namespace

QStringList machinesOfOption(const Plan& plan, const PlanOption& option) {
    if (option.centre.empty()) {
        return {toText(option.machine)};
    }
    QStringList ids;
    for (const PlanMachine& machine : plan.machines) {
        if (machine.centre == option.centre) {
            ids.push_back(toText(machine.id));
        }
    }
    return ids;
}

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

CellFormat<PlanOperation> lockedStart(const SharedPlan& plan) {
    const auto start = optionalMomentFormat(*plan);
    const auto read = [plan, start](const QString& text, PlanOperation& operation) {
        if (!operation.lock && !text.isEmpty()) {
            operation.lock = {.machine = firstMachineOf(*plan, operation)};
        }
        return operation.lock ? start.read(text, operation.lock->start) : Refusal();
    };
    return {start.kind,
            [start](const PlanOperation& step) { return step.lock ? start.text(step.lock->start) : QString(); }, read};
}

CellFormat<PlanOperation> actualStart(const SharedPlan& plan) {
    CellFormat<PlanOperation> format = ofActual(&PlanActual::start, momentFormat(*plan, WholeDay::Beginning));
    format.read = [plan, read = format.read](const QString& text, PlanOperation& operation) {
        if (text.isEmpty()) {
            operation.actual.reset();
        } else if (!operation.actual) {
            operation.actual = {operation.lock ? operation.lock->machine : firstMachineOf(*plan, operation)};
        }
        return read(text, operation);
    };
    return format;
}

} // namespace gantry
