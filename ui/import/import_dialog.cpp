#include "ui/import/import_dialog.h"

#include "engine/io/export/export.h"
#include "engine/io/plan_formats.h"
#include "ui/import/import_wizard.h"
#include "ui/import/remembered_mappings.h"

#include <QFileInfo>

namespace gantry {
namespace {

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
    ImportSession session(path, openPlan);
    session.setWindow(parent);
    if (!session.read() || (!needsNoQuestions(session) && ImportWizard(session, parent).exec() != QDialog::Accepted)) {
        return std::nullopt;
    }
    if (!session.isOwnWorkbook() && path != sampleSpreadsheet()) {
        rememberMapping(session.book(), session.mapping());
    }
    return session.result().plan;
}

QString sampleSpreadsheet() {
    return ":/examples/week-12.csv";
}

Plan templatePlan() {
    return tables::emptyPlan();
}

} // namespace gantry
