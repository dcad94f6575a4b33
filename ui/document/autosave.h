#pragma once

#include "ui/document/document.h"

#include <QLockFile>
#include <QTimer>

namespace gantry {

/// Unsaved work that a program left behind when it crashed.
struct Draft {
    QString path;
    QString origin; ///< The plan's own file, if it had one.
    QString title;
    QDateTime savedAt;
};

/// Keeps a draft of the document in a folder while it has unsaved changes. A lock tells other windows that the
/// draft's owner is alive.
class Autosave : public QObject {
    Q_OBJECT

public:
    /// Keeps nothing if `folder` is empty.
    Autosave(Document& document, const QString& folder, std::chrono::milliseconds delay = std::chrono::seconds(3));
    ~Autosave() override;

    /// The latest first.
    [[nodiscard]] std::vector<Draft> abandonedDrafts() const;
    /// Opens the draft as a modified plan. Returns what went wrong.
    [[nodiscard]] Diagnostics recover(const Draft& draft);
    static void discard(const QString& draftPath);

signals:
    void failed(const QString& cause);

private:
    void followDocument();
    /// Discards the draft `superseded` once the new one is safe.
    void write(const QString& superseded = {});

    Document& document_;
    QString folder_;
    QString path_;
    QLockFile lock_;
    QTimer timer_;
    QThreadPool writer_;
};

} // namespace gantry
