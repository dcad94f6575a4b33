#include "ui/import/import_dialog.h"

#include "engine/io/plan_formats.h"
#include "engine/io/tables/export.h"
#include "engine/io/wording.h"
#include "ui/common/text.h"
#include "ui/import/import_wizard.h"
#include "ui/import/remembered_mappings.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QMessageBox>

namespace gantry {
namespace {

void tellRefusal(QWidget* parent, const QString& path, const Diagnostic& cause) {
    const QString text = Text::tr("%1 could not be imported: %2.").arg(QFileInfo(path).fileName(), describe(cause, {}));
    QMessageBox box(QMessageBox::Warning, Text::tr("Import"), text, QMessageBox::Close, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

/// A filled-in template may still lack something, such as its start.
bool needsNoQuestions(const ImportSession& session) {
    const tables::Import& result = session.result();
    const auto isAssumed = [](const tables::Decision& decision) {
        return decision.source == tables::Decision::Source::Assumed;
    };
    return session.isOwnWorkbook() && !session.updatesPlan() && result.plan && result.diagnostics.empty() &&
           std::ranges::none_of(result.decisions, isAssumed);
}

} // namespace

bool isSpreadsheet(const QString& path) {
    const Loaded<QByteArray> content = readFile(path);
    return content.value && holdsTables(*content.value, QFileInfo(path).suffix().toLower());
}

std::optional<Plan> importWithWizard(QWidget* parent, const QString& path, const Plan* openPlan) {
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    Loaded<tables::Workbook> book = tables::loadWorkbook(path);
    std::optional<ImportSession> session;
    if (book.value) {
        session.emplace(path, std::move(*book.value), openPlan);
    }
    QGuiApplication::restoreOverrideCursor();
    if (!session) {
        tellRefusal(parent, path, book.diagnostics.front());
        return std::nullopt;
    }
    if (!needsNoQuestions(*session) && ImportWizard(*session, parent).exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    if (!session->isOwnWorkbook()) {
        rememberMapping(session->book(), session->mapping());
    }
    return session->result().plan;
}

Plan templatePlan() {
    return tables::emptyPlan();
}

} // namespace gantry
