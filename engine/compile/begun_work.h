#pragma once

#include "engine/compile/needs_table.h"

namespace gantry {

/// Makes the one option of each operation that has begun, with the time that it really takes.
class BegunWork {
public:
    BegunWork(Compilation& compilation, NeedsTable& needs)
        : compilation_(compilation), problem_(compilation.problem), needs_(needs), toolsAtWork_(problem_.staff) {}

    /// `candidates` are its options on the machine that it ran on.
    Option optionOf(const Actual& actual, const std::vector<Option>& candidates, const Compilation::LazyPlace& place);

private:
    [[nodiscard]] std::ptrdiff_t misfit(const Crew& crew, const Option& option) const;
    bool claimTools(const Needs& needs, const Crew& crew);

    Compilation& compilation_;
    const Problem& problem_;
    NeedsTable& needs_;
    Roster toolsAtWork_;
    std::map<std::pair<MachineId, Time>, int> needsOfLoads_; ///< By their starts. A load claims its tools once.
};

} // namespace gantry
