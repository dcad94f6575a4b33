#include "ui/import/remembered_mappings.h"

#include "engine/io/import/conventions.h"

#include <QCryptographicHash>
#include <QSettings>

namespace gantry {
namespace {

using namespace tables;

constexpr int kDeepestHeaderRow = 100;

/// Where the settings keep what is known of sheets with this header.
QString settingsKey(const Sheet& sheet, int headerRow) {
    QStringList headers;
    for (const Cell& cell : sheet.rows[headerRow]) {
        headers.push_back(cell.text.toLower());
    }
    const QByteArray text = headers.join('\t').toUtf8();
    return "importMappings/" + QCryptographicHash::hash(text, QCryptographicHash::Sha256).toHex().left(24);
}

/// Sheets may share their headers and differ in role, as those of transport and changeovers do.
QString sheetKey(const Workbook& book, std::size_t sheet, int headerRow) {
    return settingsKey(book.sheets[sheet], headerRow) + QString("-%1-of-%2").arg(sheet + 1).arg(book.sheets.size());
}

std::optional<SheetMapping> storedSheet(const QVariantMap& stored, const Sheet& cells, int headerRow) {
    const auto role = std::ranges::find(allRoles(), stored["role"].toString().toStdString(), &RoleInfo::key);
    if (role == allRoles().end()) {
        return std::nullopt;
    }
    SheetMapping sheet{role->role, headerRow};
    for (const QString& use : stored["columns"].toStringList()) {
        const auto field = std::ranges::find(allFields(), use.section(':', 0, 0).toStdString(), &FieldInfo::key);
        sheet.columns.push_back(
            {field == allFields().end() ? Field::Ignored : field->field, timeUnitOf(use.section(':', 1))});
    }
    sheet.columns.resize(cells.columnCount());
    return sheet;
}

void takeAnswers(const QVariantMap& stored, Answers& answers) {
    for (const TopicInfo& topic : allTopics()) {
        if (const std::string answer = stored[topic.key].toString().toStdString(); isValidAnswer(topic.topic, answer)) {
            answers[topic.topic] = answer;
        }
    }
}

} // namespace

void rememberMapping(const Workbook& book, const Mapping& mapping) {
    QSettings settings;
    for (std::size_t index = 0; index < book.sheets.size(); ++index) {
        const SheetMapping& sheet = mapping.sheets[index];
        if (sheet.headerRow >= book.sheets[index].rowCount()) {
            continue;
        }
        QStringList columns;
        for (const Column& column : sheet.columns) {
            columns.push_back(infoOf(column.field).key + (':' + symbolOf(column.unit)));
        }
        QVariantMap stored{{"role", infoOf(sheet.role).key}, {"columns", columns}};
        for (const auto& [topic, answer] : mapping.answers) {
            // A start belongs to one day, and the cells of another file may settle their own notation differently.
            if (topic != Topic::Start && topic != Topic::Decimal) {
                stored[infoOf(topic).key] = QString::fromStdString(answer);
            }
        }
        settings.setValue(sheetKey(book, index, sheet.headerRow), stored);
    }
}

std::optional<Mapping> recallMapping(const Workbook& book) {
    const QSettings settings;
    Mapping mapping = guessMapping(book);
    for (std::size_t index = 0; index < book.sheets.size(); ++index) {
        const Sheet& cells = book.sheets[index];
        std::optional<SheetMapping> sheet;
        for (int row = 0; !sheet && row < std::min(cells.rowCount(), kDeepestHeaderRow); ++row) {
            const QVariantMap stored = settings.value(sheetKey(book, index, row)).toMap();
            sheet = storedSheet(stored, cells, row);
            takeAnswers(stored, mapping.answers);
        }
        if (!sheet && mapping.sheets[index].role != Role::Ignored) {
            return std::nullopt;
        }
        mapping.sheets[index] = sheet.value_or(mapping.sheets[index]);
    }
    return mapping.has(Role::Operations) || mapping.has(Role::Orders) ? std::optional(mapping) : std::nullopt;
}

} // namespace gantry
