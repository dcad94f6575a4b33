#include "ui/common/files/file_dialogs.h"

#include "ui/common/text/text.h"

#include <QFileDialog>
#include <QSettings>
#include <QStandardPaths>

namespace gantry {
namespace {

constexpr auto kFolderKey = "lastFolder";

QString lastFolder() {
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    for (const QString& folder : {QSettings().value(kFolderKey).toString(), documents}) {
        if (QFileInfo(folder).isDir()) {
            return folder;
        }
    }
    return QDir::homePath();
}

} // namespace

QString nameFilter(const QString& kind, const QStringList& suffixes) {
    return QString("%1 (*.%2)").arg(kind, suffixes.join(" *."));
}

QString askWhatToOpen(QWidget* parent, const QString& title, QStringList filters) {
    filters.append(Text::tr("All files (*)"));
    return QFileDialog::getOpenFileName(parent, title, lastFolder(), filters.join(";;"));
}

QString askWhereToSave(QWidget* parent, const QString& title, const QString& kind, const QString& name,
                       const QString& suffix) {
    QFileDialog dialog(parent, title, lastFolder(), nameFilter(kind, {suffix}));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(name + '.' + suffix);
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    rememberFolderOf(dialog.selectedFiles().constFirst());
    return dialog.selectedFiles().constFirst();
}

void rememberFolderOf(const QString& path) {
    QSettings().setValue(kFolderKey, QFileInfo(path).absolutePath());
}

} // namespace gantry
