#include "engine/io/import/machine_kinds.h"

#include "engine/io/import/row_reader.h"

#include <QRegularExpression>

namespace gantry::tables {

std::string machineKindNamed(const QString& text) {
    // Only as the whole text, since an "external grinder" stands in the shop.
    static const QRegularExpression unlimited(
        "^(unlimited|infinite(capacity)?|outside(work|process|processing|service|orunlimited)?|external|extern|"
        "outsourc(ed|ing)|subcon(tract(ed|or|ing)?)?|supplier|vendor|unbegrenzt|"
        "fremd(vergabe|bearbeitung|fertigung|leistung|firma|oderunbegrenzt)?|lieferant|"
        "(外协|委外|外包)(加工|厂|或无限产能)?|供应商|无限(产能)?)$");
    static const QRegularExpression batch(R"(\b(batch|oven|furnace|kiln|autoclave?|charge)\b|\bchargen|ofen\b|)"
                                          "炉|烘箱|批处理");
    static const QRegularExpression single("^(single|oneatatime|einzeln|einzelmaschine|单件|逐个加工)$");
    const QStringList words = plainWords(text);
    if (words.join("").contains(unlimited)) {
        return "unlimited";
    }
    if (words.join(' ').contains(batch)) {
        return "batch";
    }
    return words.join("").contains(single) ? "single" : "";
}

std::string machineKindIn(const Cell& cell, const QString& header) {
    return machineKindNamed(markIn(cell) == true ? header : cell.text);
}

void copyWayOfWorking(const PlanMachine& from, PlanMachine& to) {
    to.kind = from.kind;
    to.capacity = from.capacity;
    to.noPause = from.noPause;
    to.setupNeedsPart = from.setupNeedsPart;
}

} // namespace gantry::tables
