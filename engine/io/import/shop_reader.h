#pragma once

#include "engine/io/import/row_reader.h"

#include <QHash>

#include <set>

namespace gantry::tables {

/// The form in which two spellings of an id are compared.
QString keyOf(const std::string& id, const Conventions& conventions);

/// Reads all but the orders into a plan, and knows which machines a name stands for.
class ShopReader {
public:
    /// The machines and families of `base`, if there is one, keep their spelling.
    ShopReader(Plan& plan, const Conventions& conventions, const Plan* base);

    void readSettings(RowReader& row);
    void readShift(RowReader& row);
    void readMachine(RowReader& row);
    void readPeriod(RowReader& row);
    void readTransport(RowReader& row);
    void readChangeovers(RowReader& row);

    /// The machines that a routing's cell names: one, a list, or a work centre's. New ones are added to the plan.
    std::vector<std::string> machinesFor(const std::string& name, RowReader& row, int column);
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
    Names resolve(const std::string& name, RowReader& row, int column);
    /// Warns, and gives none, if the name is unknown.
    Names existing(const std::string& name, RowReader& row, int column);
    Names machinesOfMatrix(RowReader& row);
    PlanMachine& machine(const std::string& id);
    PlanCalendar& calendar(const std::string& id);
    static std::vector<Link> linksOf(RowReader& row);

    Plan& plan_;
    const Conventions& conventions_;
    QHash<QString, Names> machines_; ///< By the key of a machine or a work centre.
    QHash<QString, Names> aliases_;  ///< By a machine's name, or by "Lathe" for "Lathe 1" of the plan being updated.
    QHash<QString, Names> centres_;
    std::map<std::string, std::size_t> positions_;
    QHash<QString, std::string> families_;
    std::set<std::string> unknown_;
    std::map<const Sheet*, Names> changeoverMachines_;
    std::size_t repeats_ = 0;
    bool listed_ = false; ///< Whether a sheet lists the machines.
};

} // namespace gantry::tables
