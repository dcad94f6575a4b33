#pragma once

#include <QString>

#include <chrono>
#include <functional>
#include <memory>
#include <optional>

class QWidget;

namespace gantry {

/// For this long, the window may stand still without a sign.
inline constexpr std::chrono::milliseconds kPatience{300};

enum class Cancelling { Possible, Impossible };

/// Does `work` on another thread. If that takes longer than `patience`, a modal dialog says `activity` until it is
/// done. False if the user cancelled; the work then goes on unseen, so it must own all that it touches.
bool waitFor(QWidget* parent, const QString& activity, std::function<void()> work,
             Cancelling cancelling = Cancelling::Possible, std::chrono::milliseconds patience = kPatience);

/// The same for work with a result. There is none if the user cancelled.
template <typename Work>
auto resultOf(QWidget* parent, const QString& activity, Work work, Cancelling cancelling = Cancelling::Possible) {
    using Product = std::optional<std::invoke_result_t<Work&>>;
    const auto result = std::make_shared<Product>();
    const bool done = waitFor(
        parent, activity, [result, task = std::move(work)]() mutable { *result = task(); }, cancelling);
    return done ? std::move(*result) : Product();
}

} // namespace gantry
