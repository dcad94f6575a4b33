#include "engine/io/import/fields.h"

namespace gantry::tables {

std::span<const FieldInfo> allFields() {
    using enum Field;
    using enum Content;
    // In the order of Field.
    static const std::vector<FieldInfo> fields{
        {Ignored, "ignore", QT_TRANSLATE_NOOP("Engine", "Not imported"), Text, ""},
        {Order, "order", QT_TRANSLATE_NOOP("Engine", "Order"), Text,
         "job workorder wo productionorder shoporder manufacturingorder mo auftrag auftrags fertigungsauftrag "
         "fertigungsauftrags fa 工单 订单 生产订单 工件 作业"},
        {Item, "item", QT_TRANSLATE_NOOP("Engine", "Item"), Text,
         "part product article material sku artikel teil teile produkt sach 物料 产品 零件 料号"},
        {OrderName, "order-name", QT_TRANSLATE_NOOP("Engine", "Order name"), Text,
         "jobname orderdescription jobdescription auftragsname auftragsbezeichnung 工单名称 订单名称"},
        {OrderFamily, "order-family", QT_TRANSLATE_NOOP("Engine", "Order family"), Text,
         "jobfamily productfamily produktfamilie 产品族"},
        {Quantity, "quantity", QT_TRANSLATE_NOOP("Engine", "Quantity"), Number,
         "qty orderquantity orderqty lotsize batchsize pieces pcs menge auftragsmenge stueckzahl stueck losgroesse "
         "数量 批量 订单数量 计划数量 工单数量"},
        {Release, "release", QT_TRANSLATE_NOOP("Engine", "Release"), Moment,
         "releasedate releasetime earlieststart availablefrom freigabe freigabedatum freigabetermin fruehesterstart "
         "最早开工 最早开始 最早开始时间 下达日期 释放时间"},
        {Due, "due", QT_TRANSLATE_NOOP("Engine", "Due"), Moment,
         "duedate duetime deadline deliverydate requireddate needdate termin liefertermin lieferdatum endtermin "
         "faellig faelligkeit faelligkeitsdatum 交期 交货期 交货日期 交付日期 截止日期"},
        {Weight, "weight", QT_TRANSLATE_NOOP("Engine", "Weight"), Number, "gewichtung 权重"},
        {Priority, "priority", QT_TRANSLATE_NOOP("Engine", "Priority"), Number, "prio prioritaet 优先级"},
        {After, "after", QT_TRANSLATE_NOOP("Engine", "After"), Text,
         "afterorders predecessororders vorgaengerauftrag vorgaengerauftraege 前置工单 前置订单"},
        {Operation, "operation", QT_TRANSLATE_NOOP("Engine", "Operation"), Text,
         "op oper step seq sequence opseq process operationsequence task arbeitsgang ag avo vorgang vorgangs "
         "arbeitsschritt schritt 工序 工步 工序顺序"},
        {Position, "position", QT_TRANSLATE_NOOP("Engine", "Position in order"), Number, ""},
        {OperationName, "operation-name", QT_TRANSLATE_NOOP("Engine", "Operation name"), Text,
         "operationdescription opdescription stepname arbeitsgangbezeichnung vorgangsbezeichnung namedesarbeitsgangs "
         "工序名称"},
        {Family, "family", QT_TRANSLATE_NOOP("Engine", "Family"), Text,
         "setupfamily setupgroup familie ruestfamilie ruestgruppe 换型组"},
        {Wait, "wait", QT_TRANSLATE_NOOP("Engine", "Wait"), Duration, "waiting cooling liegezeit wartezeit 等待 静置"},
        {LockedMachine, "locked-machine", QT_TRANSLATE_NOOP("Engine", "Locked machine"), Text, ""},
        {LockedStart, "locked-start", QT_TRANSLATE_NOOP("Engine", "Locked start"), Moment, ""},
        {Setup, "setup", QT_TRANSLATE_NOOP("Engine", "Setup"), Duration, "ruest ruesten tr 准备 调整 换模"},
        {Time, "time", QT_TRANSLATE_NOOP("Engine", "Time"), Duration,
         "run duration processing processtime machining machinetime operationtime optime dauer zeit bearbeitung "
         "bearbeitungs laufzeit 加工 时间 工时 加工工时 时长"},
        {LotTime, "lot-time", QT_TRANSLATE_NOOP("Engine", "Time per lot"), Duration,
         "lottime batchtime fixedtime totaltime loszeit gesamtzeit zeitjelos 每批时间"},
        {PieceTime, "piece-time", QT_TRANSLATE_NOOP("Engine", "Time per piece"), Duration,
         "piecetime unittime cycle perpiece stueckzeit te taktzeit zykluszeit einzelzeit 单件时间 单件工时 "
         "单件加工时间 节拍"},
        {Rate, "rate", QT_TRANSLATE_NOOP("Engine", "Pieces per hour"), Number,
         "runrate pph stueckjestunde 每小时产量 每小时件数"},
        {BaseQuantity, "base-quantity", QT_TRANSLATE_NOOP("Engine", "Base quantity"), Number,
         "baseqty basismenge 基本数量 基准数量"},
        {MachineTime, "machine-time", QT_TRANSLATE_NOOP("Engine", "Time on this machine"), Duration, ""},
        {Machine, "machine", QT_TRANSLATE_NOOP("Engine", "Machine"), Text,
         "machines resource equipment workstation maschine maschinen ressource anlage 设备 机器 机台 机床 资源 "
         "可选设备 加工设备"},
        {WorkCentre, "work-centre", QT_TRANSLATE_NOOP("Engine", "Work centre"), Text,
         "workcenter workctr wc machinegroup resourcegroup arbeitsplatz arbeitsplatzgruppe maschinengruppe 工作中心 "
         "设备组"},
        {MachineName, "machine-name", QT_TRANSLATE_NOOP("Engine", "Machine name"), Text,
         "resourcename maschinenname 设备名称"},
        {Count, "count", QT_TRANSLATE_NOOP("Engine", "Number of machines"), Number,
         "machinecount noofmachines parallelmachines anzahlmaschinen maschinenanzahl 设备数量 设备台数 台数"},
        {Calendar, "calendar", QT_TRANSLATE_NOOP("Engine", "Calendar"), Text, "kalender schichtmodell 日历"},
        {Days, "days", QT_TRANSLATE_NOOP("Engine", "Days"), Text, "weekdays tage wochentage 星期"},
        {Kind, "kind", QT_TRANSLATE_NOOP("Engine", "Kind"), Text, "art 类型"},
        {From, "from", QT_TRANSLATE_NOOP("Engine", "From"), Text, "fromto frommachine fromfamily von vonnach 从 从到"},
        {To, "to", QT_TRANSLATE_NOOP("Engine", "To"), Text, "tomachine tofamily nach bis 到 至"},
        {MatrixTime, "matrix-time", QT_TRANSLATE_NOOP("Engine", "Time to this column"), Duration, ""},
        {Format, "format", QT_TRANSLATE_NOOP("Engine", "Format"), Text, ""},
        {Version, "version", QT_TRANSLATE_NOOP("Engine", "Version"), Number, ""},
        {Name, "name", QT_TRANSLATE_NOOP("Engine", "Name"), Text,
         "description bezeichnung beschreibung kurztext 名称 描述"},
        {Start, "start", QT_TRANSLATE_NOOP("Engine", "Start"), Moment, ""},
        {Zone, "zone", QT_TRANSLATE_NOOP("Engine", "Time zone"), Text, ""},
        {Now, "now", QT_TRANSLATE_NOOP("Engine", "Now"), Moment, ""},
        {WaiveSetup, "waive-setup", QT_TRANSLATE_NOOP("Engine", "Waive repeat setup"), Text, ""},
        {Extra, "extra", QT_TRANSLATE_NOOP("Engine", "Other fields"), Text, ""},
        {OptionExtra, "option-extra", QT_TRANSLATE_NOOP("Engine", "Other fields of option"), Text, ""},
        {LockExtra, "lock-extra", QT_TRANSLATE_NOOP("Engine", "Other fields of lock"), Text, ""},
        {CalendarExtra, "calendar-extra", QT_TRANSLATE_NOOP("Engine", "Other fields of calendar"), Text, ""},
        {RanOn, "ran-on", QT_TRANSLATE_NOOP("Engine", "Ran on"), Text, ""},
        {RanFrom, "ran-from", QT_TRANSLATE_NOOP("Engine", "Ran from"), Moment, ""},
        {RanUntil, "ran-until", QT_TRANSLATE_NOOP("Engine", "Ran until"), Moment, ""},
        {RunsFor, "runs-for", QT_TRANSLATE_NOOP("Engine", "Runs for"), Duration, ""},
        {ActualExtra, "actual-extra", QT_TRANSLATE_NOOP("Engine", "Other fields of actual"), Text, ""},
    };
    return fields;
}

const FieldInfo& infoOf(Field field) {
    return allFields()[static_cast<std::size_t>(field)];
}

bool isShared(Field field) {
    return field == Field::Ignored || field == Field::MachineTime || field == Field::MatrixTime;
}

bool isProcessing(Field field) {
    return field == Field::Time || field == Field::LotTime || field == Field::PieceTime || field == Field::Rate;
}

std::span<const RoleInfo> allRoles() {
    using enum Field;
    // In the order of Role.
    static const std::vector<RoleInfo> roles{
        {Role::Ignored, "ignore", QT_TRANSLATE_NOOP("Engine", "Not imported"), {}},
        {Role::Plan,
         "plan",
         QT_TRANSLATE_NOOP("Engine", "Plan"),
         {Format, Version, Name, Start, Zone, Now, WaiveSetup, Extra}},
        {Role::Shifts,
         "shifts",
         QT_TRANSLATE_NOOP("Engine", "Shifts"),
         {Calendar, Days, From, To, Extra, CalendarExtra}},
        {Role::Machines,
         "machines",
         QT_TRANSLATE_NOOP("Engine", "Machines"),
         {Machine, WorkCentre, MachineName, Count, Calendar, Family, Extra}},
        {Role::Periods,
         "periods",
         QT_TRANSLATE_NOOP("Engine", "Closures and overtime"),
         {Kind, Calendar, Machine, From, To, Extra}},
        {Role::Orders,
         "orders",
         QT_TRANSLATE_NOOP("Engine", "Orders"),
         {Order, Item, OrderName, OrderFamily, Quantity, Release, Due, Weight, Priority, After, Extra}},
        {Role::Operations,
         "operations",
         QT_TRANSLATE_NOOP("Engine", "Operations"),
         {Order,       Item,      Operation,   OperationName, Machine,       WorkCentre,   Count,
          Setup,       Time,      LotTime,     PieceTime,     Rate,          BaseQuantity, MachineTime,
          Wait,        Family,    Quantity,    Release,       Due,           Weight,       Priority,
          After,       OrderName, OrderFamily, Position,      LockedMachine, LockedStart,  Extra,
          OptionExtra, LockExtra, RanOn,       RanFrom,       RanUntil,      RunsFor,      ActualExtra}},
        {Role::Transport, "transport", QT_TRANSLATE_NOOP("Engine", "Transport"), {From, To, Time, MatrixTime, Extra}},
        {Role::Changeovers,
         "changeovers",
         QT_TRANSLATE_NOOP("Engine", "Changeovers"),
         {Machine, From, To, Time, MatrixTime, Extra}},
    };
    return roles;
}

const RoleInfo& infoOf(Role role) {
    return allRoles()[static_cast<std::size_t>(role)];
}

} // namespace gantry::tables
