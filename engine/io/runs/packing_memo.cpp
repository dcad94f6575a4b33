#include "engine/io/runs/packing_memo.h"

#include "engine/io/plan/plan_file.h"
#include "engine/io/runs/packing.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace gantry {

std::string planDigest(const QJsonObject& plan) {
    constexpr int kBytes = 16;
    const QByteArray text = QJsonDocument(plan).toJson(QJsonDocument::Compact);
    return QCryptographicHash::hash(text, QCryptographicHash::Sha256).left(kBytes).toHex().toStdString();
}

template <typename Make>
std::string PackingMemo::recall(Key::Form form, const Sources& sources, const Make& make) {
    Key key{form};
    for (const auto& source : sources) {
        key.addresses.push_back(source.get());
    }
    std::unique_lock lock(mutex_);
    std::erase_if(entries_, [](const auto& known) {
        return std::ranges::any_of(known.second.sources, &std::weak_ptr<const void>::expired);
    });
    if (const auto known = entries_.find(key); known != entries_.end()) {
        return known->second.text;
    }
    lock.unlock();
    std::string text = make();
    lock.lock();
    entries_[key] = {{sources.begin(), sources.end()}, text};
    return text;
}

std::string PackingMemo::digestOf(const SharedPlan& plan) {
    return recall(Key::Form::Digest, {plan},
                  [&] { return planDigest(QJsonDocument::fromJson(writePlanFile(*plan)).object()); });
}

std::string PackingMemo::packedPlan(const SharedPlan& plan) {
    return recall(Key::Form::Packed, {plan}, [&] { return packBytes(writePlanFile(*plan)).toBase64().toStdString(); });
}

std::string PackingMemo::packedSchedules(const std::vector<SharedSchedule>& schedules) {
    return recall(Key::Form::Packed, {schedules.begin(), schedules.end()},
                  [&] { return packSchedules(schedules).toBase64().toStdString(); });
}

void PackingMemo::rememberPlan(const SharedPlan& plan, std::string digest, std::string packed) {
    recall(Key::Form::Digest, {plan}, [&] { return std::move(digest); });
    recall(Key::Form::Packed, {plan}, [&] { return std::move(packed); });
}

void PackingMemo::rememberSchedules(const std::vector<SharedSchedule>& schedules, std::string packed) {
    recall(Key::Form::Packed, {schedules.begin(), schedules.end()}, [&] { return std::move(packed); });
}

} // namespace gantry
