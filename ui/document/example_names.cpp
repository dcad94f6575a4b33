#include "ui/document/example_names.h"

#include "ui/common/text/text.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace gantry {
namespace {

/// %1 stands for a name's number.
constexpr std::array kExampleNames{QT_TRANSLATE_NOOP("Example", "Synthetic machine shop, %1 orders"),
                                   // Machines, and the operations on them.
                                   QT_TRANSLATE_NOOP("Example", "Saw %1"), QT_TRANSLATE_NOOP("Example", "Saw"),
                                   QT_TRANSLATE_NOOP("Example", "Lathe %1"), QT_TRANSLATE_NOOP("Example", "Lathe"),
                                   QT_TRANSLATE_NOOP("Example", "Mill %1"), QT_TRANSLATE_NOOP("Example", "Mill"),
                                   QT_TRANSLATE_NOOP("Example", "Grinder %1"), QT_TRANSLATE_NOOP("Example", "Grinder"),
                                   QT_TRANSLATE_NOOP("Example", "Paint %1"), QT_TRANSLATE_NOOP("Example", "Paint"),
                                   QT_TRANSLATE_NOOP("Example", "Bench %1"), QT_TRANSLATE_NOOP("Example", "Bench"),
                                   // Calendars.
                                   QT_TRANSLATE_NOOP("Example", "day"), QT_TRANSLATE_NOOP("Example", "two-shift"),
                                   QT_TRANSLATE_NOOP("Example", "three-shift"),
                                   // Families.
                                   QT_TRANSLATE_NOOP("Example", "aluminium"), QT_TRANSLATE_NOOP("Example", "brass"),
                                   QT_TRANSLATE_NOOP("Example", "steel"), QT_TRANSLATE_NOOP("Example", "black"),
                                   QT_TRANSLATE_NOOP("Example", "red"), QT_TRANSLATE_NOOP("Example", "white"),
                                   QT_TRANSLATE_NOOP("Example", "yellow")};

void translateName(std::string& name) {
    static const QRegularExpression number(R"(\d+)");
    const QString digits = number.match(toText(name)).captured();
    const QByteArray pattern = toText(name).replace(number, "%1").toUtf8();
    if (std::ranges::any_of(kExampleNames, [&](const char* known) { return pattern == known; })) {
        name = QCoreApplication::translate("Example", pattern.constData()).replace("%1", digits).toStdString();
    }
}

template <typename... Names>
void translateNames(Names&... names) {
    (translateName(names), ...);
}

void translateNamesIn(PlanOperation& operation) {
    translateNames(operation.name, operation.family);
    for (PlanOption& option : operation.options) {
        translateNames(option.machine);
    }
    if (operation.lock) {
        translateNames(operation.lock->machine);
    }
}

} // namespace

Plan withTranslatedNames(Plan example) {
    translateNames(example.name);
    for (PlanCalendar& calendar : example.calendars) {
        translateNames(calendar.id);
    }
    for (PlanMachine& machine : example.machines) {
        translateNames(machine.id, machine.calendar, machine.family);
    }
    for (PlanTransport& transport : example.transport) {
        translateNames(transport.from, transport.to);
    }
    for (PlanChangeover& changeover : example.changeovers) {
        translateNames(changeover.machine, changeover.from, changeover.to);
    }
    for (PlanJob& job : example.jobs) {
        translateNames(job.family);
        std::ranges::for_each(job.operations, translateNamesIn);
    }
    return example;
}

} // namespace gantry
