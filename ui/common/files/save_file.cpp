#include "ui/common/files/save_file.h"

#include "engine/io/files.h"
#include "ui/common/files/file_dialogs.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/notices.h"

#include <QFileInfo>
#include <QStatusTipEvent>

namespace gantry {

void askAndExport(QWidget* parent, const QString& kind, const QString& name, const QString& suffix,
                  const std::function<QByteArray()>& content) {
    const QString path = askWhereToSave(parent->window(), Text::tr("Export"), kind, name, suffix);
    if (path.isEmpty()) {
        return;
    }
    const QString fileName = QFileInfo(path).fileName();
    if (const Diagnostics problems = writeFile(path, content()); hasErrors(problems)) {
        showProblems(parent->window(), Text::tr("%1 could not be written.").arg(fileName), problems);
        return;
    }
    QStatusTipEvent done(Text::tr("Exported %1").arg(fileName));
    QCoreApplication::sendEvent(parent->window(), &done);
}

} // namespace gantry
