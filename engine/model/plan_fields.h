#pragma once

#include "engine/model/field_description.h"

// The one description of each field of a plan. Files, spreadsheets, the window's tables, the conversion of units,
// updating and comparing are all made from it.
namespace gantry {

// clang-format off
/// The key of a row's ExtraFields, which have names of their own in a file.
constexpr const char* kExtra = "";
inline constexpr FieldDescription kOtherFields{.key = kExtra, .column = {"extra"}, .aspect = "other fields"};

template <>
inline constexpr auto kFields<PlanPeriod> = std::tuple{
    PlanField{&PlanPeriod::from, {.key = "from", .kind = FieldKind::Beginning, .isAlwaysWritten = true, .label = "From",
        .column = {"from"}}},
    PlanField{&PlanPeriod::to, {.key = "to", .kind = FieldKind::End, .isAlwaysWritten = true, .label = "Until",
        .help = "A date without a time means the end of that day", .column = {"to"}}},
    PlanField{&PlanPeriod::extra, kOtherFields}};

template <>
inline constexpr auto kFields<PlanShift> = std::tuple{
    PlanField{&PlanShift::days, {.key = "days", .isAlwaysWritten = true,
        .column = {.key = "days", .title = "Days", .headers = "weekdays tage wochentage 星期"}}},
    PlanField{&PlanShift::from, {.key = "from", .kind = FieldKind::TimeOfDay, .isAlwaysWritten = true, .label = "From",
        .column = {"from"}}},
    PlanField{&PlanShift::to, {.key = "to", .kind = FieldKind::TimeOfDay, .isAlwaysWritten = true, .label = "Until",
        .help = "A night shift belongs to the day on which it begins", .column = {"to"}}},
    PlanField{&PlanShift::extra, kOtherFields}};

template <>
inline constexpr auto kFields<PlanCalendar> = std::tuple{
    PlanField{&PlanCalendar::id, {.key = "id", .kind = FieldKind::Id, .isAlwaysWritten = true, .label = "Calendar",
        .column = {"calendar"}}},
    PlanField{&PlanCalendar::shifts, {.key = "shifts", .isAlwaysWritten = true, .label = "Shift"}},
    PlanField{&PlanCalendar::closed, {.key = "closed", .label = "Closed"}},
    PlanField{&PlanCalendar::overtime, {.key = "overtime", .label = "Overtime"}},
    PlanField{&PlanCalendar::extra, {.key = kExtra,
        .column = {.key = "calendar-extra", .title = "Other fields of calendar"}}}};

template <>
inline constexpr auto kFields<PlanNeed> = std::tuple{
    PlanField{&PlanNeed::skill, {.key = "skill", .kind = FieldKind::SkillName, .isAlwaysWritten = true,
        .label = "Skill"}},
    PlanField{&PlanNeed::during, {.key = "during", .kind = FieldKind::During, .label = "During"}},
    PlanField{&PlanNeed::share, {.key = "share", .label = "Share"}},
    PlanField{&PlanNeed::extra, kOtherFields}};

template <>
inline constexpr auto kFields<PlanResource> = std::tuple{
    PlanField{&PlanResource::id, {.key = "id", .kind = FieldKind::Id, .isAlwaysWritten = true,
        .label = "Person or tool",
        .column = {.key = "person", .title = "Person or tool",
                   .headers = "person operator employee worker staff technician mitarbeiter personal bediener werker "
                              "人员 员工 操作工 操作员 工人 工号"}}},
    PlanField{&PlanResource::name, {.key = "name", .label = "Name", .column = {"name"}, .aspect = "name"}},
    PlanField{&PlanResource::kind, {.key = "kind", .kind = FieldKind::ResourceKind, .label = "Kind",
        .column = {"kind"}, .aspect = "kind"}},
    PlanField{&PlanResource::count, {.key = "count", .label = "Count",
        .help = "How many there are alike, such as a crew of two setters",
        .column = {.key = "alike", .title = "Count", .headers = "headcount 人数"}, .aspect = "count"}},
    PlanField{&PlanResource::skills, {.key = "skills", .kind = FieldKind::SkillName, .label = "Skills",
        .help = "With ; between them",
        .column = {.key = "skill", .title = "Skills",
                   .headers = "skill requiredskill requiredskills skillrequired operatorskill qualification "
                              "qualifications qualifikation qualifikationen faehigkeit faehigkeiten 技能 所需技能 工种"},
        .aspect = "skills"}},
    PlanField{&PlanResource::calendar, {.key = "calendar", .kind = FieldKind::CalendarName, .label = "Calendar",
        .help = "Without one, they are there around the clock", .whenEmpty = "around the clock",
        .column = {"calendar"}, .aspect = "calendar"}},
    PlanField{&PlanResource::down, {.key = "down", .label = "Absences",
        .help = "Edit it in the table beside this one", .aspect = "absences"}},
    PlanField{&PlanResource::extra, kOtherFields}};

template <>
inline constexpr auto kFields<PlanMachine> = std::tuple{
    PlanField{&PlanMachine::id, {.key = "id", .kind = FieldKind::Id, .isAlwaysWritten = true, .label = "Machine",
        .column = {"machine"}}},
    PlanField{&PlanMachine::name, {.key = "name", .label = "Name",
        .column = {.key = "machine-name", .title = "Machine name", .headers = "resourcename maschinenname 设备名称"}}},
    PlanField{&PlanMachine::centre, {.key = "centre", .kind = FieldKind::CentreName, .label = "Work centre",
        .help = "Operations that name a work centre can run on each of its machines", .column = {"work-centre"},
        .aspect = "work centre", .version = 2}},
    PlanField{&PlanMachine::kind, {.key = "kind", .kind = FieldKind::MachineKind, .label = "Kind",
        .help = "A batch machine, such as an oven, runs several orders in one load. An unlimited one, such as a "
                "supplier, takes any number at any time",
        .whenEmpty = "one at a time",
        .column = {.key = "machine-kind", .title = "Machine kind",
                   .headers = "machinetype resourcetype resourcekind equipmenttype maschinenart maschinentyp "
                              "ressourcenart 设备类型 设备类别 资源类型"},
        .aspect = "kind", .version = 2}},
    PlanField{&PlanMachine::capacity, {.key = "capacity", .label = "Capacity",
        .help = "How much fits into one load of a batch machine",
        .column = {.key = "load-capacity", .title = "Capacity per load",
                   .headers = "loadcapacity loadsize maxload batchcapacity capacityperbatch ovencapacity "
                              "furnacecapacity piecesperload partsperload chargengroesse chargenkapazitaet "
                              "kapazitaetjecharge kapazitaetprocharge ofenkapazitaet fassungsvermoegen "
                              "装炉量 炉容量 每炉容量 每炉数量 炉次容量 每炉次容量"},
        .aspect = "capacity", .version = 2}},
    PlanField{&PlanMachine::speed, {.key = "speed", .label = "Speed",
        .help = "Processing times are divided by it; 0.8 is a slower machine",
        .column = {.key = "speed", .title = "Speed factor", .headers = "geschwindigkeitsfaktor 速度系数"},
        .aspect = "speed", .version = 2}},
    PlanField{&PlanMachine::calendar, {.key = "calendar", .kind = FieldKind::CalendarName, .label = "Calendar",
        .help = "Without one, the machine works around the clock", .whenEmpty = "around the clock",
        .column = {"calendar"}}},
    PlanField{&PlanMachine::family, {.key = "family", .kind = FieldKind::FamilyName, .label = "Set up for",
        .help = "The family that ran last before the plan begins", .column = {"family"}}},
    PlanField{&PlanMachine::needs, {.key = "needs", .label = "Needs",
        .help = "The people and tools that all work on it needs", .column = {"needs"}, .aspect = "needs",
        .version = 2}},
    PlanField{&PlanMachine::noPause, {.key = "no_pause", .label = "No pause",
        .help = "Work starts on it only if it can run to its end without a break",
        .whenSet = "Yes", .column = {.key = "machine-no-pause", .title = "No pause on machine"}, .version = 2}},
    PlanField{&PlanMachine::setupNeedsPart, {.key = "setup_needs_part", .label = "Setup needs part",
        .help = "Its setups cannot be done before the part is there",
        .whenSet = "Yes",
        .column = {.key = "setup-needs-part", .title = "Setup needs part",
                   .headers = "setupneedsthepart setuprequirespart ruestenbrauchtteil ruestennurmitteil 准备需要工件"},
        .version = 2}},
    PlanField{&PlanMachine::down, {.key = "down", .label = "Downtime", .help = "Edit it in the table beside this one"}},
    PlanField{&PlanMachine::extra, kOtherFields}};

template <>
inline constexpr auto kFields<PlanTransport> = std::tuple{
    PlanField{&PlanTransport::from, {.key = "from", .kind = FieldKind::MachineName, .isAlwaysWritten = true,
        .column = {"from"}}},
    PlanField{&PlanTransport::to, {.key = "to", .kind = FieldKind::MachineName, .isAlwaysWritten = true,
        .column = {"to"}}},
    PlanField{&PlanTransport::time, {.key = "time", .kind = FieldKind::Duration, .isAlwaysWritten = true,
        .column = {"time"}, .aspect = "time"}},
    PlanField{&PlanTransport::extra, kOtherFields}};

template <>
inline constexpr auto kFields<PlanChangeover> = std::tuple{
    PlanField{&PlanChangeover::machine, {.key = "machine", .kind = FieldKind::MachineName, .isAlwaysWritten = true,
        .label = "Machine", .column = {"machine"}}},
    PlanField{&PlanChangeover::from, {.key = "from", .kind = FieldKind::FamilyPattern, .isAlwaysWritten = true,
        .label = "From family", .help = "* stands for any other family", .column = {"from"}}},
    PlanField{&PlanChangeover::to, {.key = "to", .kind = FieldKind::FamilyPattern, .isAlwaysWritten = true,
        .label = "To family", .help = "* stands for any other family", .column = {"to"}}},
    PlanField{&PlanChangeover::time, {.key = "time", .kind = FieldKind::Duration, .isAlwaysWritten = true,
        .label = "Time", .help = "Added to the operation's own setup", .column = {"time"}, .aspect = "time"}},
    PlanField{&PlanChangeover::extra, kOtherFields}};

template <>
inline constexpr auto kFields<PlanOption> = std::tuple{
    PlanField{&PlanOption::machine, {.key = "machine", .kind = FieldKind::MachineName, .isAlwaysWritten = true,
        .label = "Machine", .column = {"machine"}}},
    PlanField{&PlanOption::centre, {.key = "centre", .kind = FieldKind::CentreName, .label = "Work centre",
        .column = {"work-centre"}, .version = 2}},
    PlanField{&PlanOption::setup, {.key = "setup", .kind = FieldKind::Duration, .label = "Setup",
        .column = {.key = "setup", .title = "Setup", .headers = "ruest ruesten tr 准备 调整 换模"}}},
    PlanField{&PlanOption::time, {.key = "time", .kind = FieldKind::Duration, .label = "Per lot",
        .help = "Processing time, whatever the quantity. Type 3d for three working days of the machine or supplier",
        .column = {.key = "lot-time", .title = "Time per lot",
                   .headers = "lottime batchtime fixedtime totaltime loszeit gesamtzeit zeitjelos 每批时间"}}},
    PlanField{&PlanOption::perPiece, {.key = "per_piece", .kind = FieldKind::Duration, .label = "Per piece",
        .help = "Processing time that is multiplied by the quantity",
        .column = {.key = "piece-time", .title = "Time per piece",
                   .headers = "piecetime unittime cycle perpiece stueckzeit te taktzeit zykluszeit einzelzeit 单件时间 "
                              "单件工时 单件加工时间 节拍"}}},
    PlanField{&PlanOption::needs, {.key = "needs", .label = "Needs here",
        .help = "The people and tools that it needs only with this choice of machine",
        .column = {.key = "option-needs", .title = "Needs of option"}, .version = 2}},
    PlanField{&PlanOption::extra, {.key = kExtra,
        .column = {.key = "option-extra", .title = "Other fields of option"}}}};

template <>
inline constexpr auto kFields<PlanStint> = std::tuple{
    PlanField{&PlanStint::phase, {.key = "phase", .isAlwaysWritten = true, .label = "During"}},
    PlanField{&PlanStint::from, {.key = "from", .kind = FieldKind::Beginning, .isAlwaysWritten = true,
        .label = "From"}},
    PlanField{&PlanStint::to, {.key = "to", .kind = FieldKind::End, .isAlwaysWritten = true, .label = "Until"}},
    PlanField{&PlanStint::resources, {.key = "resources", .kind = FieldKind::SkillName, .isAlwaysWritten = true,
        .label = "Run by"}},
    PlanField{&PlanStint::extra, kOtherFields}};

template <>
inline constexpr auto kFields<PlanLock> = std::tuple{
    PlanField{&PlanLock::machine, {.key = "machine", .kind = FieldKind::MachineName, .isAlwaysWritten = true,
        .label = "Locked to", .help = "The operation must run on this machine",
        .column = {.key = "locked-machine", .title = "Locked machine"}}},
    PlanField{&PlanLock::start, {.key = "start", .kind = FieldKind::Beginning, .label = "Locked start",
        .help = "Its processing must start at this moment",
        .column = {.key = "locked-start", .title = "Locked start"}}},
    PlanField{&PlanLock::work, {.key = "work", .label = "Run by",
        .column = {.key = "locked-work", .title = "Locked work"}, .version = 2}},
    PlanField{&PlanLock::extra, {.key = kExtra,
        .column = {.key = "lock-extra", .title = "Other fields of lock"}}}};

template <>
inline constexpr auto kFields<PlanActual> = std::tuple{
    PlanField{&PlanActual::machine, {.key = "machine", .kind = FieldKind::MachineName, .isAlwaysWritten = true,
        .label = "Ran on", .column = {.key = "ran-on", .title = "Ran on"}}},
    PlanField{&PlanActual::start, {.key = "start", .kind = FieldKind::Beginning, .isAlwaysWritten = true,
        .label = "Ran from", .help = "When its processing really started",
        .column = {.key = "ran-from", .title = "Ran from"}}},
    PlanField{&PlanActual::end, {.key = "end", .kind = FieldKind::End, .label = "Ran until",
        .help = "When it really ended; empty while it is running",
        .column = {.key = "ran-until", .title = "Ran until"}}},
    PlanField{&PlanActual::time, {.key = "time", .kind = FieldKind::Duration, .label = "Runs for",
        .help = "The processing that it will take in all, if it is running and not as planned",
        .column = {.key = "runs-for", .title = "Runs for"}}},
    PlanField{&PlanActual::resources, {.key = "resources", .kind = FieldKind::SkillName, .label = "Run by",
        .help = "The people and tools that are on it while it is running",
        .column = {.key = "run-by", .title = "Run by"}, .version = 2}},
    PlanField{&PlanActual::extra, {.key = kExtra,
        .column = {.key = "actual-extra", .title = "Other fields of actual"}}}};

template <>
inline constexpr auto kFields<PlanOperation> = std::tuple{
    PlanField{&PlanOperation::id, {.key = "id", .kind = FieldKind::Id, .isAlwaysWritten = true, .label = "Operation",
        .help = "Repeat a number to give that operation a choice of machines",
        .column = {.key = "operation", .title = "Operation",
                   .headers = "op oper step seq sequence opseq process operationsequence task arbeitsgang ag avo "
                              "vorgang vorgangs arbeitsschritt schritt 工序 工步 工序顺序"}}},
    PlanField{&PlanOperation::name, {.key = "name", .label = "Name",
        .column = {.key = "operation-name", .title = "Operation name",
                   .headers = "operationdescription opdescription stepname arbeitsgangbezeichnung vorgangsbezeichnung "
                              "namedesarbeitsgangs 工序名称"}}},
    PlanField{&PlanOperation::family, {.key = "family", .kind = FieldKind::FamilyName, .label = "Family",
        .help = "If it differs from the order's", .column = {"family"}}},
    PlanField{&PlanOperation::wait, {.key = "wait", .kind = FieldKind::Duration, .label = "Wait after",
        .help = "Such as drying or cooling; it needs no machine",
        .column = {.key = "wait", .title = "Wait", .headers = "waiting cooling liegezeit wartezeit 等待 静置"}}},
    PlanField{&PlanOperation::needs, {.key = "needs", .label = "Needs",
        .help = "The people and tools that it needs, beside those of its machine",
        .column = {.key = "needs", .title = "Needs"}, .version = 2}},
    PlanField{&PlanOperation::release, {.key = "release", .kind = FieldKind::Beginning, .label = "Not before",
        .help = "Such as the day on which the material for this step comes",
        .column = {.key = "operation-release", .title = "Operation release",
                   .headers = "notbefore steprelease materialdate materialavailable materialavailabledate "
                              "materialarrival materialready nichtvor materialtermin materialdatum materialverfuegbar "
                              "materialverfuegbarab materialbereitstellung 不早于 到料日期 到料时间 "
                              "物料到货日期 齐套日期"},
        .version = 2}},
    PlanField{&PlanOperation::transfer, {.key = "transfer", .label = "Transfer lot",
        .help = "The next operation may start once so many pieces are done",
        .column = {.key = "transfer", .title = "Transfer lot",
                   .headers = "transferlotsize transferbatch transferbatchsize transferquantity transferqty sendahead "
                              "sendaheadquantity sendaheadqty overlapquantity overlapqty transportlos "
                              "transportlosgroesse weitergabemenge mindestweitergabemenge 转移批量 转运批量 传送批量"},
        .version = 2}},
    PlanField{&PlanOperation::size, {.key = "size", .label = "Size",
        .help = "How much of a batch machine's capacity one piece takes",
        .column = {.key = "piece-size", .title = "Size per piece",
                   .headers = "piecesize spaceperpiece loadperpiece groessejestueck platzbedarfjestueck 单件占用量"},
        .version = 2}},
    PlanField{&PlanOperation::noPause, {.key = "no_pause", .label = "No pause",
        .help = "It starts only if it can run to its end without a break", .whenSet = "Yes",
        .column = {.key = "no-pause", .title = "No pause",
                   .headers = "nobreak nointerruption uninterrupted uninterruptible noninterruptible nonpreemptive "
                              "ohnepause keinepause ohneunterbrechung nichtunterbrechbar 不可中断 不可暂停 不暂停"},
        .version = 2}},
    PlanField{&PlanOperation::options, {.key = "options", .isAlwaysWritten = true}},
    PlanField{&PlanOperation::lock, {.key = "lock", .label = "Lock", .aspect = "locks"}},
    PlanField{&PlanOperation::actual, {.key = "actual", .label = "Progress", .aspect = "progress"}},
    PlanField{&PlanOperation::extra, kOtherFields}};

template <>
inline constexpr auto kFields<PlanJob> = std::tuple{
    PlanField{&PlanJob::id, {.key = "id", .kind = FieldKind::Id, .isAlwaysWritten = true, .label = "Order",
        .column = {.key = "order", .title = "Order",
                   .headers = "job workorder wo productionorder shoporder manufacturingorder mo auftrag auftrags "
                              "fertigungsauftrag fertigungsauftrags fa 工单 订单 生产订单 工件 作业"}}},
    PlanField{&PlanJob::name, {.key = "name", .label = "Name",
        .column = {.key = "order-name", .title = "Order name",
                   .headers = "jobname orderdescription jobdescription auftragsname auftragsbezeichnung 工单名称 订单名称"},
        .aspect = "name"}},
    PlanField{&PlanJob::item, {.key = "item", .label = "Item", .help = "The number of the part that it makes",
        .column = {.key = "item", .title = "Item",
                   .headers = "part product article material sku artikel teil teile produkt sach 物料 产品 零件 料号"},
        .aspect = "item", .version = 2}},
    PlanField{&PlanJob::customer, {.key = "customer", .label = "Customer",
        .column = {.key = "customer", .title = "Customer",
                   .headers = "customername cust client kunde kunden kundenname 客户 客户名称"},
        .aspect = "customer", .version = 2}},
    PlanField{&PlanJob::family, {.key = "family", .kind = FieldKind::FamilyName, .label = "Family",
        .help = "Such as a colour or material, for changeovers",
        .column = {.key = "order-family", .title = "Order family",
                   .headers = "jobfamily productfamily produktfamilie 产品族"},
        .aspect = "family"}},
    PlanField{&PlanJob::quantity, {.key = "quantity", .label = "Quantity",
        .column = {.key = "quantity", .title = "Quantity",
                   .headers = "qty orderquantity orderqty lotsize batchsize pieces pcs menge auftragsmenge stueckzahl "
                              "stueck losgroesse 数量 批量 订单数量 计划数量 工单数量"},
        .aspect = "quantity"}},
    PlanField{&PlanJob::weight, {.key = "weight", .label = "Weight", .help = "How many times its lateness counts",
        .column = {.key = "weight", .title = "Weight", .headers = "gewichtung 权重"}, .aspect = "weight"}},
    PlanField{&PlanJob::release, {.key = "release", .kind = FieldKind::Beginning, .label = "Release",
        .help = "Work on the order starts no earlier",
        .column = {.key = "release", .title = "Release",
                   .headers = "releasedate releasetime earlieststart availablefrom freigabe freigabedatum "
                              "freigabetermin fruehesterstart 最早开工 最早开始 最早开始时间 下达日期 释放时间"},
        .aspect = "release"}},
    PlanField{&PlanJob::due, {.key = "due", .kind = FieldKind::Deadline, .label = "Due",
        .column = {.key = "due", .title = "Due",
                   .headers = "duedate duetime deadline deliverydate requireddate needdate termin liefertermin "
                              "lieferdatum endtermin faellig faelligkeit faelligkeitsdatum 交期 交货期 交货日期 交付日期 "
                              "截止日期"},
        .aspect = "due date"}},
    PlanField{&PlanJob::after, {.key = "after", .kind = FieldKind::OrderName, .label = "After",
        .help = "Orders that must be complete first, with ; between them",
        .column = {.key = "after", .title = "After",
                   .headers = "afterorders predecessororders vorgaengerauftrag vorgaengerauftraege 前置工单 前置订单"},
        .aspect = "orders to wait for"}},
    PlanField{&PlanJob::lotOf, {.key = "lot_of", .label = "Lot of",
        .help = "The order that was split into this lot and others", .column = {.key = "lot-of", .title = "Lot of"},
        .aspect = "lots"}},
    PlanField{&PlanJob::extra, kOtherFields},
    PlanField{&PlanJob::operations, {.key = "operations", .isAlwaysWritten = true, .label = "Routing",
        .help = "Edit it in the table below", .aspect = "operations"}}};

template <>
inline constexpr auto kFields<Plan> = std::tuple{
    PlanField{&Plan::name, {.key = "name", .label = "Name",
        .column = {.key = "name", .title = "Name",
                   .headers = "description bezeichnung beschreibung kurztext 名称 描述"}}},
    PlanField{&Plan::unit, {.key = "unit", .label = "Unit",
        .help = "What a plain number means. You can always type 1:30 or 2h instead."}},
    PlanField{&Plan::start, {.key = "start", .kind = FieldKind::Date, .label = "Start",
        .help = "The plan's first moment. Dates and calendars need it.", .column = {.key = "start", .title = "Start"}}},
    PlanField{&Plan::zone, {.key = "zone", .kind = FieldKind::TimeZone, .label = "Time zone",
        .help = "That of the shop's clocks; UTC if empty.", .column = {.key = "zone", .title = "Time zone"}}},
    PlanField{&Plan::now, {.key = "now", .kind = FieldKind::Beginning, .label = "Now",
        .help = "Nothing is scheduled before it, except operations with a locked start.",
        .column = {.key = "now", .title = "Now"}}},
    PlanField{&Plan::waiveRepeatSetup, {.key = "waive_repeat_setup", .label = "Repeated setup",
        .help = "For an operation that directly follows its order's previous one.",
        .whenEmpty = "Needed", .whenSet = "Waived", .caption = "No setup when an order stays on its machine",
        .column = {.key = "waive-setup", .title = "Waive repeat setup"}}},
    PlanField{&Plan::waiveSameItem, {.key = "waive_same_item", .label = "Same item",
        .help = "For an operation that directly follows the same operation of another order for that item.",
        .whenEmpty = "Needed", .whenSet = "Waived", .caption = "No setup between lots of one item",
        .column = {.key = "waive-same-item", .title = "Waive same item"}, .version = 2}},
    PlanField{&Plan::calendars, {.key = "calendars"}},
    PlanField{&Plan::resources, {.key = "resources", .version = 2}},
    PlanField{&Plan::machines, {.key = "machines", .isAlwaysWritten = true}},
    PlanField{&Plan::transport, {.key = "transport"}},
    PlanField{&Plan::changeovers, {.key = "changeovers"}},
    PlanField{&Plan::jobs, {.key = "jobs", .isAlwaysWritten = true}},
    PlanField{&Plan::extra, kOtherFields}};
// clang-format on

} // namespace gantry
