#pragma once

#include "engine/io/files.h"
#include "engine/model/plan.h"

#include <QJsonArray>
#include <QJsonObject>

#include <functional>
#include <set>

namespace gantry {

/// Parses a file of one of Gantry's JSON formats, and checks its "format" and "version".
Loaded<QJsonObject> parseJsonFile(const QByteArray& content, const char* format, int newestVersion);

/// On one line.
std::string jsonText(const QJsonValue& value);

/// What the readers of one file have found.
struct JsonFindings {
    Diagnostics diagnostics;
    std::set<std::string> unknownFields; ///< Each is warned about once.
};

/// Reads the fields of one JSON object. A field of the wrong type is reported and then counts as absent, as null does.
class JsonReader {
public:
    using LazyPlace = std::function<Place()>;

    JsonReader(const QJsonValue& value, LazyPlace place, JsonFindings& findings);

    /// A number counts as its digits, since ids are often written without quotes.
    std::string text(const char* name);
    std::vector<std::string> texts(const char* name);
    std::optional<double> number(const char* name);
    bool flag(const char* name);
    std::optional<Moment> moment(const char* name);
    QJsonArray list(const char* name);
    /// Undefined if it is absent.
    QJsonValue value(const char* name);
    /// Does not count as asking for it.
    [[nodiscard]] QJsonValue peek(const char* name) const { return object_.value(QLatin1StringView(name)); }

    /// The reader of an object inside this one.
    [[nodiscard]] JsonReader inner(const QJsonValue& value, LazyPlace place) const;
    /// Reports those of the fields that are absent.
    void require(std::initializer_list<const char*> names);
    void refuse(const char* name, Message cause);
    /// The fields that nobody asked for. No field may have been asked for twice.
    ExtraFields rest();

private:
    std::string asText(const char* name, const QJsonValue& value);

    QJsonObject object_;
    LazyPlace place_;
    JsonFindings& findings_;
    std::vector<const char*> asked_;
    qsizetype found_ = 0;
};

} // namespace gantry
