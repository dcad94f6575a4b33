#include "engine/io/import/floor_guess.h"

#include "engine/io/import/column_samples.h"
#include "engine/io/import/machine_kinds.h"

#include <QRegularExpression>

namespace gantry::tables {
namespace {

class FloorColumns {
public:
    FloorColumns(const Sheet& sheet, SheetMapping& mapping) : sheet_(sheet), mapping_(mapping) {}

    void resolve() {
        dropOtherMeasures();
        if (mapping_.role == Role::Machines) {
            mapping_.promote(Field::NoPause, Field::MachineNoPause);
            findKindColumn();
            findCapacityColumn();
        } else if (mapping_.role == Role::Operations) {
            findOutsideTimeColumn();
        }
    }

private:
    [[nodiscard]] int width() const { return static_cast<int>(mapping_.columns.size()); }
    [[nodiscard]] const QString& header(int column) const { return sheet_.at(mapping_.headerRow, column).text; }
    [[nodiscard]] QString spelling(int column) const { return plainWords(header(column)).join(""); }
    [[nodiscard]] bool holds(int row, int column) const { return !isNone(sheet_.at(row, column)); }
    [[nodiscard]] std::string kindAt(int row, int column) const {
        return machineKindIn(sheet_.at(row, column), header(column));
    }

    template <typename Test>
    [[nodiscard]] bool anyRow(Test test) const {
        for (int row = mapping_.headerRow + 1; row < sheet_.rowCount(); ++row) {
            if (test(row)) {
                return true;
            }
        }
        return false;
    }

    /// "Send-ahead (%)" and "Max load (h)" do not count pieces.
    void dropOtherMeasures() {
        for (int column = 0; column < width(); ++column) {
            Column& use = mapping_.columns[column];
            if (isRefinement(use.field) && infoOf(use.field).content == Content::Number &&
                (use.unit != TimeUnit::Unstated || header(column).contains('%'))) {
                use = {};
            }
        }
    }

    void findKindColumn() {
        static const QStringList general{"kind", "type", "category", "art", "typ", "kategorie", "类型", "类别"};
        for (int column = 0; column < width(); ++column) {
            const Field field = mapping_.columns[column].field;
            const bool mayTell = field == Field::KindOfMachine || general.contains(spelling(column)) ||
                                 (field == Field::Ignored && !machineKindNamed(header(column)).empty());
            if (mayTell && anyRow([&](int row) { return !kindAt(row, column).empty(); })) {
                return mapping_.assign(column, Field::KindOfMachine);
            }
        }
    }

    /// Hours, or a number of machines, would be given for the other machines too.
    void findCapacityColumn() {
        static const QRegularExpression capacity("^(capacity|kapazitaet|容量)(pcs|pieces|parts|stk|stueck|kg|件)?$");
        const int kinds = mapping_.find(Field::KindOfMachine);
        for (int column = 0; column < width() && !mapping_.has(Field::LoadCapacity); ++column) {
            const auto fillsFor = [&](bool batch) {
                return anyRow([&](int row) { return holds(row, column) && (kindAt(row, kinds) == "batch") == batch; });
            };
            if (spelling(column) == u"batchsize" ||
                (spelling(column).contains(capacity) && fillsFor(true) && !fillsFor(false))) {
                mapping_.columns[column] = {Field::LoadCapacity};
            }
        }
    }

    /// A plain lead time may be the whole order's, so it counts only if a step without a machine has one.
    void findOutsideTimeColumn() {
        static const QString days = "(in)?((working|work|business)?days|d|(arbeits|werk)?tage|天数?|工作日)";
        static const QRegularExpression outside(
            "^((supplier|vendor|outside|subcontract)(lead)?time|timeatsupplier|外协(周期|时间))(" + days +
            ")?$|^(supplier|vendor|outside|subcontract|fremd(bearbeitung)?|外协)" + days + "$");
        static const QRegularExpression lead("^(leadtime|(plan)?lieferzeit)(" + days + ")?$|^" + days + "$");
        const auto lacksMachine = [this](int row) {
            const auto has = [&](Field field) { return holds(row, mapping_.find(field)); };
            return !has(Field::Machine) && !has(Field::WorkCentre) &&
                   (has(Field::Operation) || has(Field::OperationName));
        };
        const auto isTime = [](const Cell& cell) { return parseDuration(cell, DecimalMark::Point).has_value(); };
        for (int column = 0; column < width(); ++column) {
            Column& use = mapping_.columns[column];
            const QString stem = plainWords(withoutUnit(header(column))).join("");
            const bool fits = stem.contains(outside) || spelling(column).contains(outside) ||
                              (stem.size() > 1 && stem.contains(lead) &&
                               anyRow([&](int row) { return lacksMachine(row) && holds(row, column); }));
            if (fits && use.field != Field::MachineTime && holdsMostly(sheet_, mapping_.headerRow, column, isTime)) {
                const TimeUnit unit = unitInBrackets(header(column));
                use = {Field::OutsideTime, unit == TimeUnit::Unstated ? TimeUnit::Day : unit};
            }
        }
    }

    const Sheet& sheet_;
    SheetMapping& mapping_;
};

} // namespace

void resolveFloorColumns(const Sheet& sheet, SheetMapping& mapping) {
    FloorColumns(sheet, mapping).resolve();
}

} // namespace gantry::tables
