#include "engine/io/import/fields.h"

#include "engine/model/plan_fields.h"

#include <set>
#include <unordered_map>

namespace gantry::tables {
namespace {

/// One that has only a key is described with its field of the plan.
std::vector<FieldInfo> namedFields() {
    using enum Field;
    using enum Content;
    // In the order of Field.
    return {
        {Ignored, "ignore", QT_TRANSLATE_NOOP("Engine", "Not imported"), Text, ""},
        {Order, "order"},
        {Item, "item"},
        {ItemName, "item-name", QT_TRANSLATE_NOOP("Engine", "Item description"), Text,
         "itemname itemdesc partdescription partdesc partname productdescription productname materialdescription "
         "artikelbezeichnung artikelname teilebezeichnung materialbezeichnung materialkurztext 物料名称 物料描述 "
         "产品名称 零件名称 品名"},
        {Customer, "customer"},
        {OrderName, "order-name"},
        {OrderFamily, "order-family"},
        {Quantity, "quantity"},
        {Release, "release"},
        {Due, "due"},
        {Weight, "weight"},
        {Priority, "priority", QT_TRANSLATE_NOOP("Engine", "Priority"), Number, "prio prioritaet 优先级"},
        {After, "after"},
        {Operation, "operation"},
        {Position, "position", QT_TRANSLATE_NOOP("Engine", "Position in order"), Number, ""},
        {OperationName, "operation-name"},
        {Family, "family", QT_TRANSLATE_NOOP("Engine", "Family"), Text,
         "setupfamily setupgroup familie ruestfamilie ruestgruppe 换型组"},
        {Wait, "wait"},
        {LockedMachine, "locked-machine"},
        {LockedStart, "locked-start"},
        {Setup, "setup"},
        {Time, "time", QT_TRANSLATE_NOOP("Engine", "Time"), Duration,
         "run duration processing processtime machining machinetime operationtime optime dauer zeit bearbeitung "
         "bearbeitungs laufzeit 加工 时间 工时 加工工时 时长"},
        {LotTime, "lot-time"},
        {PieceTime, "piece-time"},
        {Rate, "rate", QT_TRANSLATE_NOOP("Engine", "Pieces per hour"), Number,
         "runrate pph stueckjestunde 每小时产量 每小时件数"},
        {BaseQuantity, "base-quantity", QT_TRANSLATE_NOOP("Engine", "Base quantity"), Number,
         "baseqty basismenge 基本数量 基准数量"},
        {MachineTime, "machine-time", QT_TRANSLATE_NOOP("Engine", "Time on this machine"), Duration, ""},
        {OperationRelease, "operation-release"},
        {Transfer, "transfer"},
        {PieceSize, "piece-size"},
        {NoPause, "no-pause"},
        {Supplier, "supplier", QT_TRANSLATE_NOOP("Engine", "Supplier"), Text,
         "suppliername vendor vendorname subcontractor lieferant lieferanten lieferantenname fremdfirma dienstleister "
         "供应商 供应商名称 外协厂 外协厂商 外协单位 外协供应商"},
        {OutsideTime, "outside-time", QT_TRANSLATE_NOOP("Engine", "Time at supplier"), Duration, ""},
        {Machine, "machine", QT_TRANSLATE_NOOP("Engine", "Machine"), Text,
         "machines resource equipment workstation maschine maschinen ressource anlage 设备 机器 机台 机床 资源 "
         "可选设备 加工设备"},
        {WorkCentre, "work-centre", QT_TRANSLATE_NOOP("Engine", "Work centre"), Text,
         "workcenter workctr wc machinegroup resourcegroup arbeitsplatz arbeitsplatzgruppe maschinengruppe 工作中心 "
         "设备组"},
        {MachineName, "machine-name"},
        {Speed, "speed"},
        {KindOfMachine, "machine-kind"},
        {LoadCapacity, "load-capacity"},
        {MachineNoPause, "machine-no-pause"},
        {SetupNeedsPart, "setup-needs-part"},
        {Count, "count", QT_TRANSLATE_NOOP("Engine", "Number of machines"), Number,
         "machinecount noofmachines parallelmachines anzahlmaschinen maschinenanzahl 设备数量 设备台数 台数"},
        {Calendar, "calendar", QT_TRANSLATE_NOOP("Engine", "Calendar"), Text, "kalender schichtmodell 日历"},
        {Days, "days"},
        {Kind, "kind", QT_TRANSLATE_NOOP("Engine", "Kind"), Text, "art 类型"},
        {From, "from", QT_TRANSLATE_NOOP("Engine", "From"), Text, "fromto frommachine fromfamily von vonnach 从 从到"},
        {To, "to", QT_TRANSLATE_NOOP("Engine", "To"), Text, "tomachine tofamily nach bis 到 至"},
        {MatrixTime, "matrix-time", QT_TRANSLATE_NOOP("Engine", "Time to this column"), Duration, ""},
        {Resource, "person"},
        {ResourceCount, "alike"},
        {Skills, "skill"},
        {SkillMark, "has-skill", QT_TRANSLATE_NOOP("Engine", "Has this skill"), Text, ""},
        {CanSetUp, "can-set-up", QT_TRANSLATE_NOOP("Engine", "Can set up"), Text,
         "canset setter einrichter kannruesten darfruesten ruestberechtigt 可调机 调机员 可换模"},
        {Tool, "tool", QT_TRANSLATE_NOOP("Engine", "Tool or fixture"), Text,
         "tool tools tooling fixture fixtures jig mould mold werkzeug werkzeuge vorrichtung vorrichtungen vorrichtungs "
         "spannmittel 工装 夹具 工装夹具 模具"},
        {Needs, "needs"},
        {OptionNeeds, "option-needs"},
        {LockedWork, "locked-work"},
        {Format, "format", QT_TRANSLATE_NOOP("Engine", "Format"), Text, ""},
        {Version, "version", QT_TRANSLATE_NOOP("Engine", "Version"), Number, ""},
        {Name, "name"},
        {Start, "start"},
        {Zone, "zone"},
        {Now, "now"},
        {WaiveSetup, "waive-setup"},
        {WaiveSameItem, "waive-same-item"},
        {Extra, "extra", QT_TRANSLATE_NOOP("Engine", "Other fields"), Text, ""},
        {OptionExtra, "option-extra"},
        {LockExtra, "lock-extra"},
        {CalendarExtra, "calendar-extra"},
        {RanOn, "ran-on"},
        {RanFrom, "ran-from"},
        {RanUntil, "ran-until"},
        {RunsFor, "runs-for"},
        {ActualExtra, "actual-extra"},
    };
}

template <typename Value>
Content contentOf(FieldKind kind) {
    if (kind == FieldKind::Duration) {
        return Content::Duration;
    }
    if (kind == FieldKind::Date || std::same_as<Value, Moment> || std::same_as<Value, std::optional<Moment>>) {
        return Content::Moment;
    }
    return std::same_as<Value, double> || std::same_as<Value, std::optional<double>> ? Content::Number : Content::Text;
}

/// The importer's own fields, and one for each column of the plan's.
struct Catalogue {
    Catalogue() { add<Plan>(); }

    template <PlanRow Row>
    void add() {
        forEachField<Row>([this]<typename Value>(const PlanField<Row, Value>& field) {
            keys.insert(field.description.key);
            if constexpr (!CellValue<Value>) {
                add<typename Value::value_type>();
            }
            if (field.description.column.key != nullptr) {
                addColumn(field.description, contentOf<Value>(field.description.kind));
            }
        });
    }

    void addColumn(const FieldDescription& description, Content content) {
        const auto& [key, title, headers] = description.column;
        const auto position = std::ranges::find(fields, std::string_view(key), &FieldInfo::key) - fields.begin();
        fields.resize(std::max<std::size_t>(fields.size(), position + 1));
        const Field field = described[&description] = static_cast<Field>(position);
        if (title != nullptr) {
            fields[position] = {field, key, title, content, headers};
        }
        fields[position].version = description.version;
    }

    std::vector<FieldInfo> fields = namedFields();
    std::unordered_map<const FieldDescription*, Field> described;
    std::set<std::string> keys{"format", "version", "runs"};
};

const Catalogue& catalogue() {
    static const Catalogue all;
    return all;
}

/// The fields in this order, and then the other columns of such rows.
template <PlanRow... Rows>
std::vector<Field> withColumnsOf(std::vector<Field> fields) {
    const auto add = [&](const auto& described) {
        if (const Field field = fieldOf(described.description);
            field != Field::Ignored && std::ranges::count(fields, field) == 0) {
            fields.push_back(field);
        }
    };
    (forEachField<Rows>(add), ...);
    return fields;
}

} // namespace

std::span<const FieldInfo> allFields() {
    return catalogue().fields;
}

Field fieldOf(const FieldDescription& description) {
    const auto found = catalogue().described.find(&description);
    return found == catalogue().described.end() ? Field::Ignored : found->second;
}

bool isKeyOfPlan(const std::string& name) {
    return catalogue().keys.contains(name);
}

const FieldInfo& infoOf(Field field) {
    return allFields()[static_cast<std::size_t>(field)];
}

bool isShared(Field field) {
    using enum Field;
    return std::ranges::count(std::array{Ignored, MachineTime, MatrixTime, SkillMark, Extra, OptionExtra}, field) > 0;
}

bool isRemark(Field field) {
    return field == Field::Customer || field == Field::ItemName || field == Field::Supplier;
}

bool isRefinement(Field field) {
    using enum Field;
    return std::ranges::count(
               std::array{OperationRelease, Transfer, PieceSize, NoPause, LoadCapacity, MachineNoPause, SetupNeedsPart},
               field) > 0;
}

bool isProcessing(Field field) {
    return field == Field::Time || field == Field::LotTime || field == Field::PieceTime || field == Field::Rate;
}

std::span<const RoleInfo> allRoles() {
    using enum Field;
    // In the order of Role.
    static const std::vector<RoleInfo> roles{
        {Role::Ignored, "ignore", QT_TRANSLATE_NOOP("Engine", "Not imported"), {}},
        {Role::Plan, "plan", QT_TRANSLATE_NOOP("Engine", "Plan"),
         withColumnsOf<Plan>({Format, Version, Name, Start, Zone, Now, WaiveSetup, Extra})},
        {Role::Shifts, "shifts", QT_TRANSLATE_NOOP("Engine", "Shifts"),
         withColumnsOf<PlanShift, PlanCalendar>({Calendar, Days, From, To, Extra, CalendarExtra})},
        {Role::People, "people", QT_TRANSLATE_NOOP("Engine", "People and tools"),
         withColumnsOf<PlanResource>(
             {Resource, Name, Calendar, Skills, SkillMark, CanSetUp, ResourceCount, Kind, Days, From, To, Extra})},
        {Role::Tools,
         "tools",
         QT_TRANSLATE_NOOP("Engine", "Tools"),
         {Resource, Name, ResourceCount, Skills, Calendar, Extra}},
        {Role::Machines, "machines", QT_TRANSLATE_NOOP("Engine", "Machines"),
         withColumnsOf<PlanMachine>(
             {Machine, WorkCentre, MachineName, Count, Speed, Calendar, Family, Skills, Tool, Needs, Extra})},
        {Role::Periods, "periods", QT_TRANSLATE_NOOP("Engine", "Closures and overtime"),
         withColumnsOf<PlanPeriod>({Kind, Calendar, Machine, From, To, Extra})},
        {Role::Orders, "orders", QT_TRANSLATE_NOOP("Engine", "Orders"),
         withColumnsOf<PlanJob>({Order, Item, ItemName, Customer, OrderName, OrderFamily, Quantity, Release, Due,
                                 Weight, Priority, After, Extra})},
        {Role::Operations, "operations", QT_TRANSLATE_NOOP("Engine", "Operations"),
         withColumnsOf<PlanJob, PlanOperation, PlanOption, PlanLock, PlanActual>(
             {Order,     Item,        Operation,     OperationName, Machine,        WorkCentre,    Count,
              Setup,     Time,        LotTime,       PieceTime,     Rate,           BaseQuantity,  MachineTime,
              Skills,    Tool,        Needs,         OptionNeeds,   Wait,           Family,        ItemName,
              Customer,  Quantity,    Release,       Due,           Weight,         Priority,      After,
              OrderName, OrderFamily, Position,      LockedMachine, LockedStart,    Extra,         OptionExtra,
              LockExtra, RanOn,       RanFrom,       RanUntil,      RunsFor,        ActualExtra,   LockedWork,
              Supplier,  OutsideTime, KindOfMachine, LoadCapacity,  MachineNoPause, SetupNeedsPart})},
        {Role::Absences, "absences", QT_TRANSLATE_NOOP("Engine", "Absences"),
         withColumnsOf<PlanPeriod>({Resource, From, To, Extra})},
        {Role::Transport, "transport", QT_TRANSLATE_NOOP("Engine", "Transport"),
         withColumnsOf<PlanTransport>({From, To, Time, MatrixTime, Extra})},
        {Role::Changeovers, "changeovers", QT_TRANSLATE_NOOP("Engine", "Changeovers"),
         withColumnsOf<PlanChangeover>({Machine, From, To, Time, MatrixTime, Extra})},
    };
    return roles;
}

const RoleInfo& infoOf(Role role) {
    return allRoles()[static_cast<std::size_t>(role)];
}

Content contentOn(Role role, Field field) {
    const bool bounds =
        (role == Role::Periods || role == Role::Absences) && (field == Field::From || field == Field::To);
    return bounds ? Content::Moment : infoOf(field).content;
}

} // namespace gantry::tables
