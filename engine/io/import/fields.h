#pragma once

#include "engine/io/workbook/cell_values.h"
#include "engine/model/field_description.h"

#include <span>

// What a sheet and its columns can stand for, and the headers that they go by.
namespace gantry::tables {

/// Those that the importer has to know by name. The columns of all other fields of the plan get the values after them.
enum class Field : int {
    Ignored,
    // An order.
    Order,
    Item,
    ItemName,
    Customer,
    OrderName,
    OrderFamily,
    Quantity,
    Release,
    Due,
    Weight,
    Priority,
    After,
    // An operation and its options.
    Operation,
    Position,
    OperationName,
    Family,
    Wait,
    LockedMachine,
    LockedStart,
    Setup,
    Time,
    LotTime,
    PieceTime,
    Rate,
    BaseQuantity,
    MachineTime,
    OperationRelease,
    Transfer,
    PieceSize,
    NoPause,
    Supplier,
    OutsideTime,
    // The shop.
    Machine,
    WorkCentre,
    MachineName,
    Speed,
    KindOfMachine,
    LoadCapacity,
    MachineNoPause,
    SetupNeedsPart,
    Count,
    Calendar,
    Days,
    Kind,
    From,
    To,
    MatrixTime,
    // People and tools, and the needs for them.
    Resource,
    ResourceCount,
    Skills,
    SkillMark,
    CanSetUp,
    Tool,
    Needs,
    OptionNeeds,
    LockedWork,
    // The plan.
    Format,
    Version,
    Name,
    Start,
    Zone,
    Now,
    WaiveSetup,
    WaiveSameItem,
    // ExtraFields of a row's subject, and of the other things that the row describes.
    Extra,
    OptionExtra,
    LockExtra,
    CalendarExtra,
    // What has happened to an operation.
    RanOn,
    RanFrom,
    RanUntil,
    RunsFor,
    ActualExtra,
};

enum class Content { Text, Number, Duration, Moment };

struct FieldInfo {
    Field field;
    const char* key;   ///< On the command line, and in remembered mappings.
    const char* title; ///< The header in exported files. Translated in the context "Engine" for the wizard.
    Content content;
    const char* headers; ///< As in a ColumnDescription.
    int version = 1;     ///< Of the plans that have a field for it.
};

std::span<const FieldInfo> allFields();
const FieldInfo& infoOf(Field field);
/// Ignored for a field of the plan that has no column.
Field fieldOf(const FieldDescription& description);
/// Whether a plan file has a field of that name, on any kind of row.
bool isKeyOfPlan(const std::string& name);

/// A list of rows that fits into a cell.
using NeedList = std::vector<PlanNeed>;

/// Whether several columns of a sheet can have the field.
bool isShared(Field field);
/// Whether it gives the processing time on the machine that the row names.
bool isProcessing(Field field);
/// Whether it only describes an order. What is wrong in such a column does not stop an import.
bool isRemark(Field field);
/// Whether a plan is sound without it. In another program's sheet, such a cell that cannot be read is left out.
bool isRefinement(Field field);

/// In the order in which sheets are read, since the later ones refer to the earlier.
enum class Role {
    Ignored,
    Plan,
    Shifts,
    People,
    Tools,
    Machines,
    Periods,
    Orders,
    Operations,
    Absences,
    Transport,
    Changeovers
};

struct RoleInfo {
    Role role;
    const char* key;
    const char* title; ///< The sheet's name in exported files.
    std::vector<Field> fields;
};

std::span<const RoleInfo> allRoles();
const RoleInfo& infoOf(Role role);
/// From and To hold moments only on some sheets.
Content contentOn(Role role, Field field);

struct Column {
    Field field = Field::Ignored;
    TimeUnit unit = TimeUnit::Unstated;

    bool operator==(const Column&) const = default;
};

/// What a header such as "Rüstzeit [min]" says.
Column recogniseHeader(const QString& header);

/// Minutes for "M1 (min)".
TimeUnit unitInBrackets(const QString& header);
/// "M1" for "M1 (min)".
QString withoutUnit(const QString& header);

/// The words of a text in the spelling of FieldInfo::headers.
QStringList plainWords(const QString& text);

} // namespace gantry::tables
