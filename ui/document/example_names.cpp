#include "ui/document/example_names.h"

#include "engine/model/plan_fields.h"
#include "ui/common/text/text.h"

#include <QCoreApplication>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace gantry {
namespace {

/// %1 stands for a name's number.
constexpr std::array kExampleNames{
    QT_TRANSLATE_NOOP("Example", "Synthetic machine shop, %1 orders"),
    // Machines, and the operations on them.
    QT_TRANSLATE_NOOP("Example", "Saw %1"), QT_TRANSLATE_NOOP("Example", "Saw"),
    QT_TRANSLATE_NOOP("Example", "Lathe %1"), QT_TRANSLATE_NOOP("Example", "Lathe"),
    QT_TRANSLATE_NOOP("Example", "Mill %1"), QT_TRANSLATE_NOOP("Example", "Mill"),
    QT_TRANSLATE_NOOP("Example", "Grinder %1"), QT_TRANSLATE_NOOP("Example", "Grinder"),
    QT_TRANSLATE_NOOP("Example", "Paint %1"), QT_TRANSLATE_NOOP("Example", "Paint"),
    QT_TRANSLATE_NOOP("Example", "Bench %1"), QT_TRANSLATE_NOOP("Example", "Bench"),
    QT_TRANSLATE_NOOP("Example", "Oven %1"), QT_TRANSLATE_NOOP("Example", "Oven"),
    QT_TRANSLATE_NOOP("Example", "Harden"), QT_TRANSLATE_NOOP("Example", "Plater"),
    QT_TRANSLATE_NOOP("Example", "Plate"),
    // People, tools, skills and customers.
    QT_TRANSLATE_NOOP("Example", "Synthetic shop floor, %1 orders"), QT_TRANSLATE_NOOP("Example", "Setter early %1"),
    QT_TRANSLATE_NOOP("Example", "Setter late %1"), QT_TRANSLATE_NOOP("Example", "Machinist early %1"),
    QT_TRANSLATE_NOOP("Example", "Machinist late %1"), QT_TRANSLATE_NOOP("Example", "Machinist night %1"),
    QT_TRANSLATE_NOOP("Example", "Helper day %1"), QT_TRANSLATE_NOOP("Example", "Fixture %1"),
    QT_TRANSLATE_NOOP("Example", "set"), QT_TRANSLATE_NOOP("Example", "machine"),
    QT_TRANSLATE_NOOP("Example", "handle"), QT_TRANSLATE_NOOP("Example", "grind"),
    QT_TRANSLATE_NOOP("Example", "Customer %1"),
    // Calendars.
    QT_TRANSLATE_NOOP("Example", "early"), QT_TRANSLATE_NOOP("Example", "late"), QT_TRANSLATE_NOOP("Example", "night"),
    QT_TRANSLATE_NOOP("Example", "day"), QT_TRANSLATE_NOOP("Example", "two-shift"),
    QT_TRANSLATE_NOOP("Example", "three-shift"), QT_TRANSLATE_NOOP("Example", "office"),
    // Families.
    QT_TRANSLATE_NOOP("Example", "aluminium"), QT_TRANSLATE_NOOP("Example", "brass"),
    QT_TRANSLATE_NOOP("Example", "steel"), QT_TRANSLATE_NOOP("Example", "black"), QT_TRANSLATE_NOOP("Example", "red"),
    QT_TRANSLATE_NOOP("Example", "white"), QT_TRANSLATE_NOOP("Example", "yellow"),
    QT_TRANSLATE_NOOP("Example", "cycle %1")};

void translateName(std::string& name) {
    if (name.empty()) {
        return;
    }
    static const QRegularExpression number(R"(\d+)");
    const QString digits = number.match(toText(name)).captured();
    const QByteArray pattern = toText(name).replace(number, "%1").toUtf8();
    if (std::ranges::any_of(kExampleNames, [&](const char* known) { return pattern == known; })) {
        name = QCoreApplication::translate("Example", pattern.constData()).replace("%1", digits).toStdString();
    }
}

} // namespace

Plan withTranslatedNames(Plan example) {
    forEachValue(example, []<typename Value>(const FieldDescription& /*description*/, Value& value) {
        if constexpr (std::same_as<Value, std::string>) {
            translateName(value);
        } else if constexpr (std::same_as<Value, std::vector<std::string>>) {
            std::ranges::for_each(value, translateName);
        }
    });
    return example;
}

} // namespace gantry
