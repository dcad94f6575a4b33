#include "engine/io/zones.h"

#include <QDateTime>
#include <QTimeZone>

#include <map>
#include <mutex>

namespace gantry {
namespace {

std::optional<Zone> readZone(const std::string& name) {
    const QByteArray id = QByteArray::fromStdString(name);
    if (!QTimeZone::isTimeZoneIdAvailable(id)) {
        return std::nullopt;
    }
    const QTimeZone zone(id);
    const QDateTime first(QDate(1900, 1, 1), QTime(0, 0), QTimeZone::utc());
    std::vector<Zone::Transition> transitions;
    for (const QTimeZone::OffsetData& change : zone.transitions(first, first.addYears(300))) {
        transitions.push_back({UtcTime(std::chrono::seconds(change.atUtc.toSecsSinceEpoch())),
                               std::chrono::seconds(change.offsetFromUtc)});
    }
    return Zone(std::chrono::seconds(zone.offsetFromUtc(first)), std::move(transitions));
}

} // namespace

std::optional<Zone> findZone(const std::string& name) {
    // A plan is compiled after every edit, and reading a zone takes milliseconds.
    static std::mutex mutex;
    static std::map<std::string, std::optional<Zone>> known;
    const std::scoped_lock lock(mutex);
    if (!known.contains(name)) {
        known.emplace(name, readZone(name));
    }
    return known.at(name);
}

Compiled compilePlan(const Plan& plan) {
    return compile(plan, findZone);
}

} // namespace gantry
