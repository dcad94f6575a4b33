#pragma once

#include "engine/compile/needs_table.h"
#include "engine/model/centres.h"

namespace gantry {

/// Makes the options of the operation that the problem gets next: one for each machine, also of a work centre.
class OptionReader {
public:
    explicit OptionReader(Compilation& compilation);

    std::vector<Option> read(JobId job, int step, int family, double quantity);
    /// One without times, on a machine that the plan does not give the operation.
    Option improvise(JobId job, int step, int family, MachineId machine);

    [[nodiscard]] NeedsTable& needs() { return needs_; }

private:
    [[nodiscard]] Option blank(JobId job, int step, int family) const;
    [[nodiscard]] Option onMachine(Option option, JobId job, int step, MachineId machine) const;
    std::vector<MachineId> machinesOf(const PlanOperation& source, const PlanOption& given,
                                      const Compilation::LazyPlace& place);
    void markSharedMachines(JobId job, int step, std::vector<Option>& options);

    Compilation& compilation_;
    const Plan& plan_;
    Centres centres_;
    NeedsTable needs_;
    /// By item and operation; kNone for one that no other order has.
    std::map<std::pair<std::string, std::string>, int> itemSteps_;
};

} // namespace gantry
