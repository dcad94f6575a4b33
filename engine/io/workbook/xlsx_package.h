#pragma once

#include "engine/model/message.h"

#include <QString>

#include <functional>
#include <memory>

struct zip;

namespace gantry::tables {

/// Thrown to end the reading of a workbook.
struct Unreadable {
    Message cause;
};

/// An element's start tag. Names come without their prefix, which differs from program to program.
struct XmlTag {
    std::string_view name;
    const char* const* attributes; ///< Names and values in turn, then null.

    /// Empty if the tag has no such attribute.
    [[nodiscard]] std::string_view operator[](std::string_view attribute) const;
};

/// The XML parts of the zip file that a workbook is.
class XlsxPackage {
public:
    using OnStart = std::function<void(const XmlTag&)>;
    using OnEnd = std::function<void(std::string_view name, std::string_view text)>;

    explicit XlsxPackage(QByteArray content);

    [[nodiscard]] bool has(const QString& part) const;
    /// Counts a part towards the limit, by the size that the archive declares. No part unpacks to more than that.
    void admit(const QString& part);
    /// Gives the part's bytes piece by piece. The last piece is empty.
    void unpack(const QString& part, const std::function<void(std::string_view)>& take) const;
    /// Walks through a part. `end` gets an element's name and, unless it has children, its text.
    void read(const QString& part, const OnStart& start, const OnEnd& end = {}) const;

private:
    [[nodiscard]] quint64 declaredSize(const QString& part) const;

    QByteArray content_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    quint64 admitted_ = 0;
};

} // namespace gantry::tables
