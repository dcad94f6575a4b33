#include "engine/io/export/sheet_builder.h"

#include "engine/io/import/row_reader.h"
#include "engine/io/json/json_writer.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/plan/rows_json.h"
#include "engine/io/text/needs_notation.h"
#include "engine/model/civil_time.h"

namespace gantry::tables {
namespace {

/// Escapes, within JSON, what reading would tidy and what a workbook would take for an escape of its own.
QString hardened(const std::string& json) {
    QString safe;
    QChar previous;
    for (const QChar sign : QString::fromStdString(json)) {
        const bool fragile = sign == u' '
                                 ? previous == u' '
                                 : sign.isSpace() || (!sign.isPrint() && !sign.isSurrogate()) ||
                                       sign.category() == QChar::Other_Format || (previous == u'_' && sign == u'x');
        safe += fragile ? QString::asprintf("\\u%04x", static_cast<unsigned>(sign.unicode())) : QString(sign);
        previous = sign;
    }
    return safe;
}

bool survivesAsItIs(const std::string& value) {
    const QString text = QString::fromStdString(value);
    return !text.isEmpty() && !text.startsWith('"') && text == text.trimmed() && text == hardened(value);
}

} // namespace

SheetBuilder::SheetBuilder(Role role, const SheetStyle& style, const std::vector<Field>& usual)
    : sheet_{infoOf(role).title, {Row()}}, role_(role), usual_(usual),
      unit_(" (" + symbolOf(timeUnitOf(style.unit)) + ")"), version_(style.version), verbatim_(style.verbatim) {
    for (const Field field : usual) {
        if (infoOf(field).version <= version_) {
            columnOf(field);
        }
    }
}

int SheetBuilder::columnOf(Field field) {
    Row& header = sheet_.rows.front();
    const auto [entry, added] = columns_.emplace(field, static_cast<int>(header.size()));
    if (added) {
        const FieldInfo& info = infoOf(field);
        header.push_back({info.title + (info.content == Content::Duration ? unit_ : "")});
        if (contentOn(role_, field) == Content::Text) {
            sheet_.textColumns.push_back(entry->second);
        }
    }
    return entry->second;
}

SheetBuilder& SheetBuilder::addRow() {
    sheet_.rows.emplace_back();
    return *this;
}

SheetBuilder& SheetBuilder::put(Field field, Cell cell) {
    const std::size_t column = columnOf(field);
    Row& row = sheet_.rows.back();
    row.resize(std::max(row.size(), column + 1));
    row[column] = std::move(cell);
    return *this;
}

SheetBuilder& SheetBuilder::text(Field field, const std::string& value) {
    return value.empty() ? *this : id(field, value);
}

SheetBuilder& SheetBuilder::id(Field field, const std::string& value) {
    return put(field,
               {!verbatim_ || survivesAsItIs(value) ? QString::fromStdString(value) : hardened(jsonString(value))});
}

SheetBuilder& SheetBuilder::ids(Field field, const std::vector<std::string>& values) {
    const bool plain = std::ranges::all_of(values, [](const std::string& value) {
        const QString text = QString::fromStdString(value);
        return survivesAsItIs(value) && splitList(text) == QStringList{text} && !text.startsWith('[') &&
               !isNone({text});
    });
    const std::string list = plain ? listText(values, values.size()) : jsonList(values, 0, jsonString);
    return values.empty() ? *this : put(field, {hardened(list)});
}

SheetBuilder& SheetBuilder::number(Field field, double value) {
    // Spreadsheets keep 15 digits of a number, and all of a text.
    const bool fits = !verbatim_ || QString::number(value, 'g', 15).toDouble() == value;
    return put(field, {QString::fromStdString(numberText(value)), fits ? Cell::Kind::Number : Cell::Kind::Text, value});
}

SheetBuilder& SheetBuilder::moment(Field field, const std::optional<Moment>& value) {
    if (!value) {
        return *this;
    }
    if (const double* elapsed = std::get_if<double>(&*value)) {
        QString& header = sheet_.rows.front()[columnOf(field)].text;
        header = infoOf(field).title + unit_;
        return number(field, *elapsed);
    }
    const auto& given = std::get<std::string>(*value);
    const std::optional<IsoDateTime> date = parseIsoDateTime(given);
    if (date && !verbatim_ && !date->offset) {
        return put(field, {QString::fromStdString(isoText(date->local)).replace('T', ' ')});
    }
    if (date && isoText(date->local) == given && given > "1901" && given < "9000") {
        return put(field, {QString::fromStdString(given), Cell::Kind::Date});
    }
    return put(field, {date || !verbatim_ ? QString::fromStdString(given) : hardened(jsonString(given))});
}

void SheetBuilder::cell(const FieldDescription& field, const std::string& value) {
    if (field.kind == FieldKind::Date && !value.empty()) {
        moment(fieldOf(field), value);
    } else if (field.isAlwaysWritten || !value.empty()) {
        id(fieldOf(field), value);
    }
}

void SheetBuilder::cell(const FieldDescription& field, double value) {
    if (field.isAlwaysWritten || field.kind != FieldKind::Duration || value != 0) {
        number(fieldOf(field), value);
    }
}

void SheetBuilder::cell(const FieldDescription& field, const std::optional<double>& value) {
    if (value) {
        number(fieldOf(field), *value);
    }
}

void SheetBuilder::cell(const FieldDescription& field, const std::array<bool, 7>& days) {
    ids(fieldOf(field), dayNames(days));
}

void SheetBuilder::cell(const FieldDescription& field, const ExtraFields& fields) {
    if (!fields.empty()) {
        put(fieldOf(field), {hardened(JsonWriter().extra(fields).finish())});
    }
}

void SheetBuilder::cell(const FieldDescription& field, const std::vector<PlanStint>& work) {
    if (!work.empty()) {
        put(fieldOf(field), {hardened(rowsJson(work))});
    }
}

void SheetBuilder::cell(const FieldDescription& field, const NeedList& needs) {
    if (needs.empty()) {
        return;
    }
    const QString text = needsText(needs);
    const bool readsBack =
        text == hardened(text.toStdString()) && !text.startsWith('[') && !isNone({text}) && parseNeeds(text) == needs;
    put(fieldOf(field), {readsBack ? text : hardened(rowsJson(needs))});
}

} // namespace gantry::tables
