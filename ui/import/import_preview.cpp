#include "ui/import/import_preview.h"

#include "engine/io/wording.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/table.h"

namespace gantry {
namespace {

using namespace tables;

/// Without the columns that are empty throughout.
Table tableOf(Sheet cells) {
    const auto sheet = std::make_shared<const Sheet>(std::move(cells));
    Table table{sheet->rowCount() - 1};
    for (int column = 0; column < sheet->columnCount(); ++column) {
        int filled = 1;
        while (filled < sheet->rowCount() && sheet->at(filled, column).empty()) {
            ++filled;
        }
        const auto text = [sheet, column](int row) {
            const Cell& cell = sheet->at(row + 1, column);
            return cell.kind == Cell::Kind::Date ? QString(cell.text).replace('T', ' ') : cell.text;
        };
        if (filled < sheet->rowCount()) {
            const bool numeric = sheet->at(filled, column).kind == Cell::Kind::Number;
            table.columns.push_back({sheet->at(0, column).text, text, numeric ? Qt::AlignRight : Qt::AlignLeft});
        }
    }
    return table;
}

} // namespace

ImportPreview::ImportPreview(const ImportSession& session) : session_(session) {
    const QString waiting = tr("The preview appears once the questions and problems are settled.");
    if (session.updatesPlan()) {
        changes_ = new TableView(tr("Nothing changes."));
        changes_->setObjectName("changes");
        changes_->setAccessibleName(tr("Changes"));
        addTab(changes_, tr("Changes"));
    }
    for (const Role role : {Role::Operations, Role::Orders, Role::Machines, Role::People, Role::Absences, Role::Shifts,
                            Role::Periods, Role::Transport, Role::Changeovers}) {
        views_[role] = new TableView(waiting);
        views_[role]->setObjectName(infoOf(role).key);
        views_[role]->setAccessibleName(translated(infoOf(role).title));
        addTab(views_[role], translated(infoOf(role).title));
    }
    connect(&session, &ImportSession::changed, this, &ImportPreview::showResult);
    showResult();
}

void ImportPreview::showResult() {
    for (const auto& [role, view] : views_) {
        const std::vector<Sheet>& sheets = session_.preview().sheets;
        const auto found = std::ranges::find(sheets, QString(infoOf(role).title), &Sheet::name);
        Sheet sheet = found != sheets.end() ? *found : Sheet{.rows = {Row()}};
        setTabVisible(indexOf(view), sheet.rowCount() > 1 || role == Role::Operations);
        view->setTable(tableOf(std::move(sheet)));
    }
    if (changes_ != nullptr) {
        showChanges();
    }
}

void ImportPreview::showChanges() {
    const bool appears = session_.result().plan && !isTabVisible(0);
    setTabVisible(0, session_.result().plan.has_value());
    if (appears) {
        setCurrentIndex(0);
    }
    // What is lost comes first, since that is what the planner must not miss.
    const auto changes = std::make_shared<std::vector<Change>>();
    for (const Change::Kind kind : {Change::Kind::Removed, Change::Kind::Changed, Change::Kind::Added}) {
        std::ranges::copy_if(session_.result().changes, std::back_inserter(*changes),
                             [&](const Change& change) { return change.kind == kind; });
    }
    const QStringList kinds{tr("Added"), tr("Changed"), tr("Removed")};
    const auto aspects = [changes](int row) {
        QStringList words;
        for (const char* aspect : (*changes)[row].aspects) {
            words.push_back(translated(aspect));
        }
        return words.join(", ");
    };
    changes_->setTable(
        {static_cast<int>(changes->size()),
         {{tr("Change"), [changes, kinds](int row) { return kinds[static_cast<int>((*changes)[row].kind)]; }},
          {tr("What"), [changes](int row) { return translated((*changes)[row].subject); }},
          {tr("In"), aspects}}});
}

QString ImportPreview::exampleOf(const Plan& plan) {
    const auto hasOption = [](const PlanJob& job) {
        return !job.operations.empty() && !job.operations[0].options.empty();
    };
    // Per piece and per lot differ only where there are several pieces.
    auto job =
        std::ranges::find_if(plan.jobs, [&](const PlanJob& order) { return hasOption(order) && order.quantity > 1; });
    job = job != plan.jobs.end() ? job : std::ranges::find_if(plan.jobs, hasOption);
    if (job == plan.jobs.end()) {
        return {};
    }
    const PlanOption& option = job->operations[0].options[0];
    const Timebase timebase(plan.unit);
    const auto machine = std::ranges::find(plan.machines, option.machine, &PlanMachine::id);
    const double speed = machine != plan.machines.end() && machine->speed > 0 ? machine->speed : 1;
    const double ticks =
        (option.time + option.perPiece * job->quantity) / speed * static_cast<double>(timebase.ticksPerUnit());
    return tr("For example, operation %1 of %2 (quantity %3) takes %4 on %5, without setup.")
        .arg(toText(job->operations[0].id), toText(job->id), decimalText(job->quantity),
             durationLabel(timebase, std::min(ticks, static_cast<double>(kMaxTime))),
             toText(option.machine + option.centre));
}

} // namespace gantry
