#pragma once

#include "engine/schedule/result.h"

#include <QByteArray>
#include <QString>

// Compact, exact forms of what is too bulky to write out as JSON; docs/runs.md gives their layout. Each is compressed
// and carries a checksum. The functions that unpack return nothing for damaged bytes.
namespace gantry {

/// A file holds these. The late jobs follow from the schedule and its plan.
inline constexpr std::span<const Objective> kSavedObjectives = std::span(kObjectives).first(6);

QByteArray packBytes(const QByteArray& bytes);
std::optional<QByteArray> unpackBytes(const QByteArray& packed);
/// The length that unpacking would give, from Base64 of the packed bytes. 0 if they cannot hold so much.
qint64 announcedLength(const QString& base64);

/// Holds each schedule as its difference from the one before it, and the first as that from `base`, so that similar
/// schedules take little room. They may be earlier schedules, which lack some operations.
QByteArray packSchedules(const std::vector<SharedSchedule>& schedules, const Schedule& base = {},
                         std::span<const Objective> objectives = kSavedObjectives);
/// Each `order` lists the operations that have a machine. Nothing else is known to be sound.
std::optional<std::vector<SharedSchedule>> unpackSchedules(const QByteArray& packed, const Schedule& base = {},
                                                           std::span<const Objective> objectives = kSavedObjectives);

QByteArray packCurve(const std::vector<CurvePoint>& curve);
std::optional<std::vector<CurvePoint>> unpackCurve(const QByteArray& packed);

} // namespace gantry
