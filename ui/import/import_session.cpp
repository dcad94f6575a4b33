#include "ui/import/import_session.h"

#include "engine/io/export/export.h"
#include "engine/io/zones.h"
#include "ui/common/widgets/notices.h"
#include "ui/common/widgets/waiting.h"
#include "ui/import/remembered_mappings.h"

#include <QFileInfo>

namespace gantry {

using namespace tables;

namespace {

bool hasSameHeaders(const Workbook& one, const Workbook& other, const Mapping& mapping) {
    bool same = one.sheets.size() == other.sheets.size();
    for (std::size_t index = 0; same && index < one.sheets.size(); ++index) {
        const int row = mapping.sheets[index].headerRow;
        same = one.sheets[index].columnCount() == other.sheets[index].columnCount();
        for (int column = 0; same && column < std::ssize(mapping.sheets[index].columns); ++column) {
            same = one.sheets[index].at(row, column).text == other.sheets[index].at(row, column).text;
        }
    }
    return same;
}

} // namespace

void ImportSession::State::read(const QString& path) {
    Loaded<Workbook> loaded = loadWorkbook(path);
    if (!loaded.value) {
        unreadable = std::move(loaded.diagnostics);
        return;
    }
    corrected = false;
    const auto before = std::exchange(book, std::make_shared<const Workbook>(std::move(*loaded.value)));
    readInChosenEncoding(path);
    if (before && hasSameHeaders(*before, *book, mapping)) {
        return;
    }
    mapping = guessMapping(*book);
    const std::optional<Mapping> earlier = isOwnWorkbook() ? std::nullopt : recallMapping(*book);
    remembered = earlier.has_value();
    mapping = earlier.value_or(mapping);
    readInChosenEncoding(path);
}

void ImportSession::State::readInChosenEncoding(const QString& path) {
    const auto chosen = mapping.answers.find(Topic::Encoding);
    if (chosen == mapping.answers.end() || book->codePage.empty()) {
        return;
    }
    std::optional<Workbook> other = loadWorkbook(path, chosen->second).value;
    if (other && other->sheets.size() == book->sheets.size()) {
        book = std::make_shared<const Workbook>(std::move(*other));
        corrected = false;
    } else {
        mapping.answers.erase(chosen);
    }
}

void ImportSession::State::workOut(const QString& path, const Plan* openPlan) {
    Outcome fresh{importPlan(*book, mapping, openPlan)};
    std::optional<Plan>& plan = fresh.result.plan;
    if (plan && openPlan == nullptr && !isOwnWorkbook()) {
        plan->name = QFileInfo(path).completeBaseName().toStdString();
    }
    fresh.preview = plan ? sheetsOf(*plan) : sheetsOf(Plan());
    fresh.problemsOfPlan = plan ? compilePlan(*plan).diagnostics : Diagnostics();
    outcome = std::make_shared<const Outcome>(std::move(fresh));
}

ImportSession::ImportSession(QString path, const Plan* openPlan)
    : path_(std::move(path)), openPlan_(openPlan != nullptr ? std::make_shared<const Plan>(*openPlan) : nullptr) {}

bool ImportSession::change(Layout layout, std::function<void(State&)> edit) {
    const QString name = QFileInfo(path_).fileName();
    std::optional<State> next =
        resultOf(window_, tr("Reading %1…").arg(name),
                 [state = state_, apply = std::move(edit), file = path_, base = openPlan_]() mutable {
                     apply(state);
                     if (state.unreadable.empty()) {
                         state.workOut(file, base.get());
                     }
                     return state;
                 });
    const bool made = next && next->unreadable.empty();
    if (made) {
        state_ = std::move(*next);
    } else if (next) {
        showProblems(window_, tr("%1 could not be imported.").arg(name), next->unreadable);
    }
    // Also if nothing was changed, since the lists already show what was chosen.
    if (layout == Layout::Changes) {
        emit layoutChanged();
    }
    emit changed();
    return made;
}

bool ImportSession::read() {
    return change(Layout::Changes, [file = path_](State& state) { state.read(file); });
}

void ImportSession::setRole(int sheet, Role role) {
    change(Layout::Changes, [=](State& state) {
        SheetMapping& use = state.mapping.sheets[sheet];
        use = guessSheet(state.book->sheets[sheet], role, use.headerRow);
    });
}

void ImportSession::setHeaderRow(int sheet, int row) {
    change(Layout::Changes, [=](State& state) {
        SheetMapping& use = state.mapping.sheets[sheet];
        use = guessSheet(state.book->sheets[sheet], use.role == Role::Ignored ? std::nullopt : std::optional(use.role),
                         row);
    });
}

void ImportSession::setField(int sheet, int column, Field field) {
    change(Layout::Stays, [=](State& state) {
        // Another column with that field keeps it, since arrow keys pass through many fields on their way.
        state.mapping.sheets[sheet].columns[column].field = field;
        if (isProcessing(field)) {
            state.mapping.answers.erase(Topic::Times); // It would overrule what the planner has just said.
        }
    });
}

void ImportSession::setUnit(int sheet, int column, TimeUnit unit) {
    change(Layout::Stays, [=](State& state) {
        state.mapping.sheets[sheet].columns[column].unit = unit;
        state.mapping.answers.erase(Topic::Unit);
    });
}

void ImportSession::answer(Topic topic, const std::string& answer) {
    change(topic == Topic::Encoding ? Layout::Changes : Layout::Stays, [topic, answer, file = path_](State& state) {
        state.mapping.answers[topic] = answer;
        if (topic == Topic::Encoding) {
            state.readInChosenEncoding(file);
            state.mapping.sheets = guessMapping(*state.book).sheets;
        }
    });
}

void ImportSession::correct(const CellAddress& cell, const QString& text) {
    change(Layout::Stays, [=](State& state) {
        auto corrected = std::make_shared<Workbook>(*state.book);
        Row& row = corrected->sheets[cell.sheet].rows[cell.row];
        row.resize(std::max<std::size_t>(row.size(), cell.column + 1));
        row[cell.column] = textCell(text);
        state.book = std::move(corrected);
        state.corrected = true;
    });
}

void ImportSession::guessAgain() {
    change(Layout::Changes, [](State& state) {
        state.mapping = guessMapping(*state.book);
        state.remembered = false;
    });
}

} // namespace gantry
