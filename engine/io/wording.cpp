#include "engine/io/wording.h"

#include <QCoreApplication>

namespace gantry {

QString translated(const char* text) {
    return QCoreApplication::translate("Engine", text);
}

QString translated(const Message& text) {
    return QString::fromStdString(text.fill(translated(text.pattern).toStdString()));
}

QString describe(const Place& place) {
    QStringList parts{translated(place.words), QString::fromStdString(place.field)};
    parts.removeAll(QString());
    return parts.join(", ");
}

QString describe(const Diagnostic& diagnostic, const QString& fileName) {
    QStringList parts{fileName, diagnostic.severity == Severity::Warning ? translated(message("warning")) : QString(),
                      describe(diagnostic.place), translated(diagnostic.cause)};
    parts.removeAll(QString());
    return parts.join(": ");
}

} // namespace gantry
