#include "ui/import/import_session.h"

#include "ui/import/remembered_mappings.h"

#include <QFileInfo>

namespace gantry {

using namespace tables;

ImportSession::ImportSession(QString path, Workbook book, const Plan* openPlan)
    : path_(std::move(path)), book_(std::move(book)), openPlan_(openPlan), mapping_(guessMapping(book_)) {
    if (std::optional<Mapping> earlier = isOwnWorkbook() ? std::nullopt : recallMapping(book_)) {
        mapping_ = std::move(*earlier);
        remembered_ = true;
        readInChosenEncoding();
    }
    importAgain();
}

void ImportSession::setRole(int sheet, Role role) {
    mapping_.sheets[sheet] = guessSheet(book_.sheets[sheet], role, mapping_.sheets[sheet].headerRow);
    emit layoutChanged();
    importAgain();
}

void ImportSession::setHeaderRow(int sheet, int row) {
    const Role role = mapping_.sheets[sheet].role;
    mapping_.sheets[sheet] =
        guessSheet(book_.sheets[sheet], role == Role::Ignored ? std::nullopt : std::optional(role), row);
    emit layoutChanged();
    importAgain();
}

void ImportSession::setField(int sheet, int column, Field field) {
    // Another column with that field keeps it, since arrow keys pass through many fields on their way.
    mapping_.sheets[sheet].columns[column].field = field;
    if (isProcessing(field)) {
        mapping_.answers.erase(Topic::Times); // It would overrule what the planner has just said.
    }
    importAgain();
}

void ImportSession::setUnit(int sheet, int column, TimeUnit unit) {
    mapping_.sheets[sheet].columns[column].unit = unit;
    mapping_.answers.erase(Topic::Unit);
    importAgain();
}

void ImportSession::answer(Topic topic, const std::string& answer) {
    mapping_.answers[topic] = answer;
    if (topic == Topic::Encoding) {
        readInChosenEncoding();
        mapping_.sheets = guessMapping(book_).sheets;
        emit layoutChanged();
    }
    importAgain();
}

void ImportSession::guessAgain() {
    mapping_ = guessMapping(book_);
    remembered_ = false;
    emit layoutChanged();
    importAgain();
}

void ImportSession::readInChosenEncoding() {
    const auto chosen = mapping_.answers.find(Topic::Encoding);
    if (chosen == mapping_.answers.end() || book_.codePage.empty()) {
        return;
    }
    std::optional<Workbook> book = loadWorkbook(path_, chosen->second).value;
    if (book && book->sheets.size() == book_.sheets.size()) {
        book_ = std::move(*book);
    } else {
        mapping_.answers.erase(chosen);
    }
}

void ImportSession::importAgain() {
    result_ = importPlan(book_, mapping_, openPlan_);
    if (result_.plan && !updatesPlan() && !isOwnWorkbook()) {
        result_.plan->name = QFileInfo(path_).completeBaseName().toStdString();
    }
    emit changed();
}

} // namespace gantry
