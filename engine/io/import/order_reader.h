#pragma once

#include "engine/io/import/shop_reader.h"

namespace gantry::tables {

/// Whether operations with these ids would be put into another order on import, as 20 and 10 would.
bool wouldBeReordered(const std::vector<PlanOperation>& operations);

/// Gathers orders and routings from rows in any order, and joins them by order or by item.
class OrderReader {
public:
    OrderReader(ShopReader& shop, StaffReader& staff, const Conventions& conventions)
        : shop_(shop), staff_(staff), conventions_(conventions) {}

    void readOrder(RowReader& row);
    void readOperation(RowReader& row);

    /// An order may lack a routing only if `base` has one for it.
    std::vector<PlanJob> finish(const Plan* base, Diagnostics& diagnostics);

private:
    /// The row in which each field was first given. Later rows may repeat its value, but not contradict it.
    using FirstRows = std::map<Field, int>;

    struct Step {
        PlanOperation operation;
        std::optional<double> position;
        FirstRows firstRows;
        bool namesNeeds = false; ///< In a column of skills or tools, which does not say whose needs they are.
    };

    /// An order, or an item's routing.
    struct Draft {
        PlanJob job;
        std::string itemName;
        std::optional<double> priority;
        std::vector<Step> steps;
        QHash<QString, std::size_t> stepOf;
        FirstRows firstRows;
        Place place;
    };

    struct Drafts {
        std::vector<Draft> list;
        QHash<QString, std::size_t> positionOf;
    };

    /// The one that the row names, or else that of the row above.
    Draft* draftOf(RowReader& row, Field field, Drafts& drafts);
    Step& stepOf(RowReader& row, Draft& draft);
    void readOrderFields(RowReader& row, Draft& draft);
    void readStepFields(RowReader& row, Step& step);
    /// The skills and tools of the row, for its options.
    void readNamedNeeds(RowReader& row, Step& step);
    void readOptions(RowReader& row, Step& step);
    void readMachineRow(RowReader& row, Step& step);
    void readMachineColumn(RowReader& row, int column, Step& step);
    void readProcessing(RowReader& row, const Cell& cell, int column, Field meaning, PlanOption& option) const;
    /// Returns whether the row, which names no machine, is work at a supplier.
    bool readOutsideWork(RowReader& row, PlanOption option, Step& step);
    /// The same for a row that names one, such as "OUT-HT", which has nothing but times at a supplier.
    bool readNamedSupplier(RowReader& row, Field where, PlanOption option, Step& step);
    /// The column that gives the processing in days; -1 if there is none.
    static int processingInDays(const RowReader& row);
    void addOptions(RowReader& row, int column, const PlanOption& option, bool inDays, Step& step);
    /// Moves the needs that all its options have to the operation.
    static void liftSharedNeeds(PlanOperation& operation);
    /// The routing of an order's item, if there is one.
    [[nodiscard]] const Draft* itemOf(const Draft& order) const;
    /// The order's own steps, or else those of its item.
    [[nodiscard]] const std::vector<Step>& routingOf(const Draft& order) const;
    void checkRoutingSizes();
    void weighPriorities();
    void describeItem(const Draft& order, PlanJob& job);
    void respell(PlanJob& job);
    static std::vector<PlanOperation> inRunningOrder(std::vector<Step> steps);

    ShopReader& shop_;
    StaffReader& staff_;
    const Conventions& conventions_;
    Drafts orders_;
    Drafts items_;
    QHash<QString, std::string> itemSpellings_;
    bool ordersListed_ = false;
    const Sheet* sheet_ = nullptr;
    std::optional<std::size_t> draftAbove_;
    std::optional<std::size_t> stepAbove_;
    std::map<Field, NeedList> namedNeeds_;
    std::map<const Sheet*, std::set<QString>> namesInTheShop_;
    std::set<QString> notSuppliers_; ///< Those of them of which that has been said.
};

} // namespace gantry::tables
