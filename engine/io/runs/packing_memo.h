#pragma once

#include "engine/io/runs/saved_runs.h"

#include <QJsonObject>

#include <map>
#include <mutex>

namespace gantry {

/// Stands for the content of a plan file without its runs, whatever its layout and the order of its fields.
std::string planDigest(const QJsonObject& plan);

/// Remembers the stored forms of plans and schedules, so that saving packs only what is new. Threads may share it.
class PackingMemo {
public:
    std::string digestOf(const SharedPlan& plan);
    // Both in Base64.
    std::string packedPlan(const SharedPlan& plan);
    std::string packedSchedules(const std::vector<SharedSchedule>& schedules);

    void rememberPlan(const SharedPlan& plan, std::string digest, std::string packed);
    void rememberSchedules(const std::vector<SharedSchedule>& schedules, std::string packed);

private:
    /// The addresses of what was packed. An entry goes once any of that is gone, so none is taken for another.
    struct Key {
        enum class Form { Digest, Packed };

        Form form;
        std::vector<const void*> addresses;

        auto operator<=>(const Key&) const = default;
    };

    struct Entry {
        std::vector<std::weak_ptr<const void>> sources;
        std::string text;
    };

    using Sources = std::vector<std::shared_ptr<const void>>;

    template <typename Make>
    std::string recall(Key::Form form, const Sources& sources, const Make& make);

    std::mutex mutex_;
    std::map<Key, Entry> entries_;
};

} // namespace gantry
