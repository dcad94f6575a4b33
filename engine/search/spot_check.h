#pragma once

namespace gantry {

/// Spaces out the assertions that compare incremental state with a full recomputation. A fault stays in the state, so
/// it is still found, and a debug build can still search.
class SpotCheck {
public:
    bool isDue() { return calls_++ % kInterval == 0; }

private:
    static constexpr unsigned kInterval = 64;

    unsigned calls_ = 0;
};

} // namespace gantry
