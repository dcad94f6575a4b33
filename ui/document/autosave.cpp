#include "ui/document/autosave.h"

#include "engine/io/wording.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QUuid>

namespace gantry {
namespace {

QString lockPathOf(const QString& draftPath) {
    return draftPath + ".lock";
}

/// The note holds what the plan's own format has no place for.
QString notePathOf(const QString& draftPath) {
    return draftPath + ".json";
}

bool isAbandoned(const QString& draftPath) {
    QLockFile lock(lockPathOf(draftPath));
    lock.setStaleLockTime(0); // Only the death of its owner frees a lock, not its age.
    return lock.tryLock();
}

} // namespace

Autosave::Autosave(Document& document, const QString& folder, std::chrono::milliseconds delay)
    : document_(document), folder_(folder),
      path_(QDir(folder).filePath(QUuid::createUuid().toString(QUuid::Id128) + '.' + planSuffix())),
      lock_(lockPathOf(path_)) {
    writer_.setMaxThreadCount(1);
    timer_.setSingleShot(true);
    timer_.setInterval(delay);
    connect(&timer_, &QTimer::timeout, this, [this] { write(); });
    if (!folder.isEmpty()) {
        connect(&document_, &Document::contentChanged, this, &Autosave::followDocument);
    }
}

Autosave::~Autosave() {
    writer_.waitForDone();
    if (lock_.isLocked()) {
        discard(path_);
    }
}

std::vector<Draft> Autosave::abandonedDrafts() const {
    std::vector<Draft> drafts;
    if (folder_.isEmpty()) {
        return drafts;
    }
    for (const QFileInfo& file : QDir(folder_).entryInfoList({"*." + planSuffix()}, QDir::Files, QDir::Time)) {
        if (const QString path = file.filePath(); isAbandoned(path)) {
            const QJsonDocument note = QJsonDocument::fromJson(readFile(notePathOf(path)).value.value_or("{}"));
            drafts.push_back({path, note["origin"].toString(), note["title"].toString(), file.lastModified()});
        }
    }
    return drafts;
}

Diagnostics Autosave::recover(const Draft& draft) {
    Loaded<PlanAndRuns> loaded = document_.reader(draft.path)();
    if (!loaded.value) {
        return std::move(loaded.diagnostics);
    }
    document_.adopt(std::move(*loaded.value), draft.origin, draft.savedAt);
    write(draft.path);
    return {};
}

void Autosave::discard(const QString& draftPath) {
    QFile::remove(draftPath);
    QFile::remove(notePathOf(draftPath));
}

void Autosave::followDocument() {
    if (!document_.isModified()) {
        timer_.stop();
        if (lock_.isLocked()) {
            writer_.start([path = path_] { discard(path); });
        }
    } else if (!timer_.isActive()) {
        timer_.start();
    }
}

void Autosave::write(const QString& superseded) {
    if (!lock_.isLocked() && !(QDir().mkpath(folder_) && lock_.tryLock())) {
        emit failed(tr("%1 cannot be written to").arg(QDir::toNativeSeparators(folder_)));
        return;
    }
    const QJsonObject note{{"origin", document_.path()}, {"title", document_.title()}};
    writer_.start([this, superseded, content = document_.writer(), noteText = QJsonDocument(note).toJson()] {
        Diagnostics problems = writeFile(notePathOf(path_), noteText);
        if (problems.empty()) {
            problems = writeFile(path_, content());
        }
        if (hasErrors(problems)) {
            emit failed(translated(problems.front().cause));
        } else if (!superseded.isEmpty()) {
            discard(superseded);
        }
    });
}

} // namespace gantry
