#include "engine/io/files.h"

#include "engine/io/write_guard.h"
#include "engine/model/plan_limits.h"

#include <QFileInfo>
#include <QSaveFile>

namespace gantry {

Diagnostics fileError(Message cause) {
    return {{Place{}, std::move(cause)}};
}

Loaded<QByteArray> readFile(const QString& path) {
    if (QFileInfo(path).isDir()) {
        return {{}, fileError(message("this is a folder, not a file"))};
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return {{}, fileError(message("it cannot be opened: %1", file.errorString().toStdString()))};
    }
    // A pipe has no size, so the limit is watched while reading as well.
    QByteArray content;
    content.reserve(std::min<qint64>(file.size(), limits::bytesIn(limits::kFileMegabytes)));
    for (bool more = true; more;) {
        if (std::max<qint64>(file.size(), content.size()) > limits::bytesIn(limits::kFileMegabytes)) {
            return {{}, fileError(message("it is larger than the limit of %1 MB", limits::kFileMegabytes))};
        }
        const QByteArray chunk = file.read(1 << 20);
        content += chunk;
        more = !chunk.isEmpty();
    }
    if (file.error() != QFile::NoError) {
        return {{}, fileError(message("it cannot be read: %1", file.errorString().toStdString()))};
    }
    return {content, {}};
}

Diagnostics writeFile(const QString& path, const QByteArray& content) {
    const auto failure = [](const QFileDevice& file) {
        return fileError(message("it cannot be written: %1", file.errorString().toStdString()));
    };
    if (const QFileInfo target(path); target.exists() && !target.isFile() && !target.isDir()) {
        QFile device(path); // A terminal or a pipe cannot be replaced.
        const bool written = device.open(QIODevice::WriteOnly) && device.write(content) == content.size();
        return written && device.flush() ? Diagnostics() : failure(device);
    }
    if (Diagnostics objections = checkReplaceable(path); !objections.empty()) {
        return objections;
    }
    if (Diagnostics objections = checkReopenable(content); !objections.empty()) {
        return objections;
    }
    // Unbuffered, because commit() does not notice when the last buffer finds the disk full.
    QSaveFile file(path);
    const bool written =
        file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && file.write(content) == content.size();
    return written && file.commit() ? Diagnostics() : failure(file);
}

} // namespace gantry
