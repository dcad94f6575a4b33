#include "engine/io/json/json_reader.h"

#include "engine/io/json/json_outline.h"
#include "engine/io/text/text_encoding.h"

#include <QJsonDocument>

#include <cmath>

namespace gantry {
namespace {

std::string excerpt(const QJsonValue& value) {
    constexpr int kMostCharacters = 40;
    const QString text = QString::fromStdString(jsonText(value));
    return (text.size() > kMostCharacters ? text.left(kMostCharacters) + "…" : text).toStdString();
}

Diagnostic syntaxError(const QByteArray& text, const QJsonParseError& error) {
    // Qt's offset lies just behind the character at fault.
    const QByteArray before = text.left(std::max(0, error.offset - 1));
    const qsizetype column = QString::fromUtf8(before.mid(before.lastIndexOf('\n') + 1)).size() + 1;
    return {{Section::File, message("line %1, column %2", before.count('\n') + 1, column)},
            message("this is not valid JSON: %1", error.errorString().toStdString())};
}

} // namespace

std::string jsonText(const QJsonValue& value) {
    const QByteArray inList = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return inList.sliced(1, inList.size() - 2).toStdString();
}

Loaded<QJsonObject> parseJsonFile(const QByteArray& content, const char* format, int newestVersion) {
    const QByteArray text = toUtf8(content);
    if (Diagnostics errors = checkOutline(outlineOf(text)); !errors.empty()) {
        return {{}, std::move(errors)};
    }
    QJsonParseError error;
    const QJsonObject root = QJsonDocument::fromJson(text, &error).object();
    if (error.error != QJsonParseError::NoError) {
        return {{}, {syntaxError(text, error)}};
    }
    if (const QJsonValue found = root["format"]; found.toString() != QLatin1StringView(format)) {
        return {{},
                fileError(found.isUndefined() ? message("it lacks \"format\": \"%1\"", format)
                                              : message("its format is %1, not \"%2\"", excerpt(found), format))};
    }
    const double version = root["version"].toDouble();
    if (version < 1 || version != std::floor(version)) {
        return {{}, fileError(message("its \"version\" must be a whole number, such as %1", newestVersion))};
    }
    if (version > newestVersion) {
        return {{}, fileError(newerVersionError(version, newestVersion))};
    }
    return {root, {}};
}

JsonReader::JsonReader(const QJsonValue& value, LazyPlace place, JsonFindings& findings)
    : object_(value.toObject()), place_(std::move(place)), findings_(findings) {
    if (!value.isObject()) {
        listProblem(findings_.diagnostics, {place_(), message("%1 is not an object in { }", excerpt(value))});
    }
}

JsonReader JsonReader::inner(const QJsonValue& value, LazyPlace place) const {
    return {value, std::move(place), findings_};
}

QJsonValue JsonReader::value(const char* name) {
    const QJsonValue found = peek(name);
    asked_.push_back(name);
    found_ += found.isUndefined() ? 0 : 1;
    return found.isNull() ? QJsonValue(QJsonValue::Undefined) : found;
}

void JsonReader::refuse(const char* name, Message cause) {
    Place place = place_();
    place.field += (place.field.empty() ? "" : ", ") + std::string(name);
    listProblem(findings_.diagnostics, {std::move(place), std::move(cause)});
}

void JsonReader::require(std::initializer_list<const char*> names) {
    for (const char* name : names) {
        if (const QJsonValue found = peek(name); found.isUndefined() || found.isNull()) {
            refuse(name, message("it is missing"));
        }
    }
}

std::string JsonReader::asText(const char* name, const QJsonValue& value) {
    if (value.isDouble()) {
        return jsonText(value);
    }
    if (!value.isString() && !value.isUndefined()) {
        refuse(name, message("%1 is not a text in quotes", excerpt(value)));
    }
    return value.toString().toStdString();
}

std::string JsonReader::text(const char* name) {
    return asText(name, value(name));
}

std::vector<std::string> JsonReader::texts(const char* name) {
    std::vector<std::string> result;
    for (const QJsonValue entry : list(name)) {
        result.push_back(asText(name, entry));
    }
    return result;
}

std::optional<double> JsonReader::number(const char* name) {
    const QJsonValue found = value(name);
    if (found.isDouble()) {
        return found.toDouble();
    }
    bool readable = false;
    if (const double quoted = found.toString().toDouble(&readable); readable && std::isfinite(quoted)) {
        return quoted;
    }
    if (!found.isUndefined()) {
        refuse(name, message("%1 is not a number", excerpt(found)));
    }
    return std::nullopt;
}

bool JsonReader::flag(const char* name) {
    const QJsonValue found = value(name);
    if (!found.isBool() && !found.isUndefined()) {
        refuse(name, message("%1 is neither true nor false", excerpt(found)));
    }
    return found.toBool();
}

std::optional<Moment> JsonReader::moment(const char* name) {
    const QJsonValue found = value(name);
    if (found.isDouble()) {
        return found.toDouble();
    }
    if (found.isString()) {
        return found.toString().isEmpty() ? std::nullopt : std::optional<Moment>(found.toString().toStdString());
    }
    if (!found.isUndefined()) {
        refuse(name, message("%1 is neither a number nor a date and time", excerpt(found)));
    }
    return std::nullopt;
}

QJsonArray JsonReader::list(const char* name) {
    const QJsonValue found = value(name);
    if (!found.isArray() && !found.isUndefined()) {
        refuse(name, message("%1 is not a list in [ ]", excerpt(found)));
    }
    return found.toArray();
}

ExtraFields JsonReader::rest() {
    ExtraFields fields;
    for (auto field = object_.constBegin(); found_ < object_.size() && field != object_.constEnd(); ++field) {
        const std::string name = field.key().toStdString();
        if (std::ranges::find(asked_, name) != asked_.end()) {
            continue;
        }
        fields.emplace(name, jsonText(field.value()));
        if (findings_.unknownFields.insert(name).second) {
            listProblem(findings_.diagnostics,
                        {place_(), message("the field \"%1\" is unknown; it is kept, but has no effect", name),
                         Severity::Warning});
        }
    }
    return fields;
}

} // namespace gantry
