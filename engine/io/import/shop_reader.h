#pragma once

#include "engine/io/import/staff_reader.h"

#include <QHash>

#include <set>

namespace gantry::tables {

/// Reads the settings, calendars and machines into a plan, and knows which machines a name stands for.
class ShopReader {
public:
    /// The machines, centres and families of `base`, if there is one, keep their spelling.
    ShopReader(Plan& plan, StaffReader& staff, const Conventions& conventions, const Plan* base);

    void readSettings(RowReader& row);
    void readShift(RowReader& row);
    void readMachine(RowReader& row);
    void readPeriod(RowReader& row);
    void readTransport(RowReader& row);
    void readChangeovers(RowReader& row);

    /// A bare option for each machine or work centre that a routing's cell names. New machines are added to the plan.
    std::vector<PlanOption> optionsFor(const std::string& name, RowReader& row, int column);
    /// The id of the unlimited machine for a step that names no machine. It is added if it is new.
    std::string outsideMachine(const std::string& supplier, const std::string& step, RowReader& row, int column);
    /// Makes the machines that a routing's cell names unlimited, unless they run loads.
    void takeForSupplier(const std::string& name, RowReader& row, int column);
    /// The part of 24 hours that one day is on the option's machine: less only at a supplier with shorter shifts.
    [[nodiscard]] double shareOfDay(const PlanOption& option) const;
    /// Whether each machine of the option needs that skill for all its work.
    [[nodiscard]] bool needsAnyway(const PlanOption& option, const std::string& skill) const;
    /// Lets each machine need the people whose skill has its name or that of its centre.
    void needNamesakes();
    /// In the spelling in which it was first met.
    std::string family(const std::string& name);
    /// Notes that one cell or row makes so many entries of the plan. Throws BeyondLimit once that gets out of hand.
    void countRepeats(std::size_t entries, const std::function<Place()>& place);

private:
    using Names = std::vector<std::string>;
    /// One time of a list, or one cell of a matrix.
    struct Link {
        std::string from;
        std::string to;
        double time;
        int toColumn;
    };

    [[nodiscard]] QString key(const std::string& id) const { return keyOf(id, conventions_); }
    void countRepeats(std::size_t entries, const RowReader& row);
    void learnFrom(const Plan& base);
    /// Adds the machine or, with a count above one, "Lathe 1", "Lathe 2" and so on.
    Names declare(const std::string& name, RowReader& row);
    /// A machine has one centre: the first that a list of machines states, or else the one that it has or a count
    /// implies.
    void joinCentre(const std::string& id, const std::string& name, bool isStated);
    void readMachineFields(RowReader& row, PlanMachine& listed);
    void readKind(RowReader& row, PlanMachine& listed);
    void takeKind(const std::string& kind, RowReader& row, int column, PlanMachine& listed);
    /// What a routing's row says of its machine's kind, capacity and rules.
    void readWayOfWorking(RowReader& row, const std::string& id);
    void settleWorkingDays(PlanMachine& supplier);
    void addOptionsFor(const std::string& name, RowReader& row, int column, std::vector<PlanOption>& options);
    [[nodiscard]] bool meansCentre(const std::string& name, const Names& ids, const RowReader& row, int column) const;
    [[nodiscard]] Names machinesOf(const PlanOption& option) const;
    Names resolve(const std::string& name, RowReader& row, int column);
    /// Warns, and gives none, if the name is unknown.
    Names existing(const std::string& name, RowReader& row, int column);
    Names machinesOfMatrix(RowReader& row);
    PlanMachine& machine(const std::string& id);
    /// As read so far, or else as the plan being updated has it.
    [[nodiscard]] const PlanMachine& known(const std::string& id) const;
    static std::vector<Link> linksOf(RowReader& row);

    Plan& plan_;
    StaffReader& staff_;
    const Conventions& conventions_;
    const Plan* base_;
    QHash<QString, Names> machines_; ///< By the key of a machine or a work centre.
    QHash<QString, Names> aliases_;  ///< By a machine's name, or by "Lathe" for "Lathe 1" of the plan being updated.
    QHash<QString, Names> members_;  ///< By the key of a centre in the list of machines.
    QHash<QString, Names> earlierMembers_;              ///< The same, in the plan being updated.
    QHash<QString, std::string> centres_;               ///< Their spellings.
    std::set<std::string> stated_;                      ///< The machines whose centre the list states.
    std::map<std::string, const PlanMachine*> earlier_; ///< The machines of the plan being updated.
    std::set<std::string> namedEarlier_;                ///< Those that its routings name themselves.
    std::map<std::string, std::size_t> positions_;
    QHash<QString, std::string> families_;
    std::set<std::string> unknown_;
    /// The row of a routing that first gave a field of a machine, with the cell's text.
    std::map<std::pair<std::string, Field>, std::pair<int, QString>> firstSaid_;
    std::set<std::string> withoutCapacity_; ///< The ovens of which that has been said.
    std::map<const Sheet*, Names> changeoverMachines_;
    std::size_t repeats_ = 0;
    bool listed_ = false; ///< Whether a sheet lists the machines.
};

} // namespace gantry::tables
