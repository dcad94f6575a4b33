#pragma once

#include "engine/model/message.h"

#include <QXmlStreamReader>

#include <functional>
#include <memory>

struct zip;

namespace gantry::tables {

/// Thrown to end the reading of a workbook.
struct Unreadable {
    Message cause;
};

/// The XML parts of the zip file that a workbook is.
class XlsxPackage {
public:
    explicit XlsxPackage(QByteArray content);

    [[nodiscard]] bool has(const QString& part) const;
    /// Calls `visit` at the start of each element that it has not read past itself.
    void forEachElement(const QString& part, const std::function<void(QXmlStreamReader&)>& visit);

private:
    QByteArray unpack(const QString& part);

    QByteArray content_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    qint64 unpacked_ = 0;
};

} // namespace gantry::tables
