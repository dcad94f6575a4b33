#include "app/cli/spreadsheet_import.h"

#include "app/cli/console.h"
#include "engine/io/import/import.h"

#include <QFileInfo>

#include <iostream>

namespace gantry::cli {
namespace {

using namespace tables;

bool sameWords(const QString& one, const QString& other) {
    return one.simplified().compare(other.simplified(), Qt::CaseInsensitive) == 0;
}

std::optional<Workbook> readSheets(const PlanSource& source, const QByteArray& content) {
    const auto given = source.answers.find(Topic::Encoding);
    const std::string codePage = given == source.answers.end() ? "" : given->second;
    const QString name = QFileInfo(QString::fromStdString(source.path)).completeBaseName();
    std::optional<Workbook> book = told(readWorkbook(content, name, codePage), source.path);
    for (auto path = source.with.begin(); book && path != source.with.end(); ++path) {
        std::optional<Workbook> more = told(loadWorkbook(QString::fromStdString(*path), codePage), *path);
        if (!more) {
            return std::nullopt;
        }
        std::ranges::move(more->sheets, std::back_inserter(book->sheets));
        book->codePage = book->codePage.empty() ? more->codePage : book->codePage;
    }
    return book;
}

/// Returns whether some sheet has that column and can use it so.
bool assignColumn(const Workbook& book, const ColumnChoice& choice, bool byLetters, Mapping& mapping) {
    bool assigned = false;
    for (std::size_t index = 0; index < book.sheets.size(); ++index) {
        const Sheet& cells = book.sheets[index];
        SheetMapping& sheet = mapping.sheets[index];
        const bool fits =
            choice.use.field == Field::Ignored || std::ranges::count(infoOf(sheet.role).fields, choice.use.field) > 0;
        if (!fits || (!choice.sheet.isEmpty() && !sameWords(choice.sheet, cells.name))) {
            continue;
        }
        for (int column = 0; column < std::ssize(sheet.columns); ++column) {
            if (sameWords(choice.column, byLetters ? columnLetters(column) : cells.at(sheet.headerRow, column).text)) {
                sheet.assign(column, choice.use.field);
                TimeUnit& unit = sheet.columns[column].unit;
                unit = choice.use.unit == TimeUnit::Unstated ? unit : choice.use.unit;
                assigned = true;
            }
        }
    }
    return assigned;
}

Loaded<Mapping> chosenMapping(const Workbook& book, const PlanSource& source) {
    Mapping mapping = guessMapping(book);
    mapping.answers = source.answers;
    const std::optional<int> headerRow = source.headerRow ? std::optional(*source.headerRow - 1) : std::nullopt;
    for (std::size_t index = 0; index < book.sheets.size(); ++index) {
        // A lone sheet in which no header is known can only be meant as the operations.
        const bool unknown = book.sheets.size() == 1 && !source.columns.empty() &&
                             mapping.sheets[index].role != Role::Operations && source.into.empty();
        if (headerRow || unknown) {
            mapping.sheets[index] =
                guessSheet(book.sheets[index], unknown ? std::optional(Role::Operations) : std::nullopt, headerRow);
        }
    }
    for (const SheetChoice& choice : source.sheets) {
        const auto sheet =
            std::ranges::find_if(book.sheets, [&](const Sheet& cells) { return sameWords(cells.name, choice.name); });
        if (sheet == book.sheets.end()) {
            return {{}, fileError(message("--sheet: there is no sheet \"%1\"", choice.name.toStdString()))};
        }
        mapping.sheets[sheet - book.sheets.begin()] =
            guessSheet(*sheet, choice.role, choice.headerRow ? choice.headerRow : headerRow);
    }
    for (const ColumnChoice& choice : source.columns) {
        if (!assignColumn(book, choice, false, mapping) && !assignColumn(book, choice, true, mapping)) {
            return {{},
                    fileError(message("--column: no sheet that takes the field %1 has a column \"%2\"",
                                      infoOf(choice.use.field).key, choice.column.toStdString()))};
        }
    }
    return {std::move(mapping), {}};
}

/// "sheet Routing: operations, header in row 1 (--sheet): Order=order, Notes=ignore (--column)"
std::string layoutText(const Sheet& cells, const SheetMapping& sheet) {
    const std::string subject = "sheet " + cells.name.toStdString();
    if (sheet.role == Role::Ignored) {
        return subject + " is not read (--sheet)";
    }
    std::vector<std::string> uses;
    for (int column = 0; column < std::ssize(sheet.columns); ++column) {
        const QString& header = cells.at(sheet.headerRow, column).text;
        if (const Field field = sheet.columns[column].field; field != Field::Ignored || !header.isEmpty()) {
            uses.push_back((header.isEmpty() ? columnLetters(column) : header).toStdString() + '=' + infoOf(field).key);
        }
    }
    return subject + " holds " + infoOf(sheet.role).key + " (--sheet), with " + listText(uses, uses.size()) +
           " (--column)";
}

std::vector<std::string> readingNotes(const Workbook& book, const Mapping& mapping, const Import& result) {
    std::vector<std::string> notes;
    const bool own = mapping.has(Role::Plan);
    for (std::size_t index = 0; index < book.sheets.size() && !own; ++index) {
        notes.push_back(layoutText(book.sheets[index], mapping.sheets[index]));
    }
    for (const Decision& decision : result.decisions) {
        const TopicInfo& topic = infoOf(decision.topic);
        const std::string flag = std::string("--") + topic.key;
        if (decision.source == Decision::Source::Open) {
            notes.push_back(message("choose %1 %2 or %1 %3", flag, topic.answers[0].key, topic.answers[1].key).text());
        } else if (decision.source == Decision::Source::Assumed) {
            notes.push_back("assumed: " + decisionText(decision) + " (" + flag + ')');
        } else if (decision.source == Decision::Source::File && !own) {
            notes.push_back("from the file: " + decisionText(decision) + " (" + flag + ')');
        }
    }
    return notes;
}

void tellLines(const std::vector<std::string>& lines, const std::string& path) {
    std::string text;
    for (const std::string& line : lines) {
        text.append(path).append(": ").append(line) += '\n';
    }
    std::cerr << text;
}

void tellChanges(const Import& result, const std::string& path) {
    std::vector<std::string> lines;
    lines.reserve(result.changes.size() + 1);
    for (const Change& change : result.changes) {
        lines.push_back(describe(change).toStdString());
    }
    lines.push_back(countText(result.unchangedOrders, "order") + " unchanged");
    tellLines(lines, path);
}

} // namespace

std::optional<Plan> importSpreadsheet(const PlanSource& source, const QByteArray& content, const Plan* base) {
    const std::optional<Workbook> book = readSheets(source, content);
    const std::optional<Mapping> mapping = book ? told(chosenMapping(*book, source), source.path) : std::nullopt;
    if (!mapping) {
        return std::nullopt;
    }
    Import result = importPlan(*book, *mapping, base);
    tell(result.diagnostics, source.path);
    tellLines(readingNotes(*book, *mapping, result), source.path);
    if (result.plan && base != nullptr) {
        tellChanges(result, source.into);
    } else if (result.plan && !mapping->has(Role::Plan)) {
        result.plan->name = QFileInfo(QString::fromStdString(source.path)).completeBaseName().toStdString();
    }
    return std::move(result.plan);
}

} // namespace gantry::cli
