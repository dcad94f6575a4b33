#include "engine/io/import/staff_guess.h"

#include "engine/io/import/column_samples.h"
#include "engine/io/import/row_reader.h"

#include <QRegularExpression>

namespace gantry::tables {
namespace {

const QStringList kNameHeaders{"name", "fullname", "employeename", "operatorname", "mitarbeitername",
                               "姓名", "员工姓名"};
const QStringList kStartHeaders{"start",  "startdate", "starttime", "firstday",
                                "beginn", "开始",      "开始日期",  "开始时间"};
const QStringList kShiftHeaders{"shift", "shifts", "shiftname", "shiftpattern", "schicht", "班次", "班次名称", "班别"};

/// What the sheet's name or a title says that it lists.
std::optional<Role> staffCaptionOf(const Sheet& sheet, int headerRow) {
    static const std::array<std::pair<Role, QRegularExpression>, 3> captions{
        {{Role::Absences,
          QRegularExpression("absence|vacation|\\bleave\\b|time off|abwesenheit|urlaub|缺勤|请假|休假")},
         {Role::People,
          QRegularExpression("operators|people|staff|employees|workers|personnel|skills? ?matrix|^skills$|"
                             "mitarbeiter|personal|bediener|qualifikation|人员|员工|操作工|技能")},
         {Role::Tools, QRegularExpression("^(tools|tooling|fixtures|werkzeuge|vorrichtungen|工装|夹具|模具)")}}};
    for (const QString& caption : {sheet.name, headerRow > 0 ? sheet.at(0, 0).text : QString()}) {
        for (const auto& [role, words] : captions) {
            if (plainWords(caption).join(' ').contains(words)) {
                return role;
            }
        }
    }
    return std::nullopt;
}

/// -1 if there is none of them.
int leftmostOf(const SheetMapping& mapping, const std::vector<Field>& fields) {
    const auto found = std::ranges::find_first_of(mapping.columns, fields, {}, &Column::field);
    return found == mapping.columns.end() ? -1 : static_cast<int>(found - mapping.columns.begin());
}

bool isDateCell(const Cell& cell) {
    const QString text = withDayNumberAsDate(cell, {}).text;
    return parseDate(text, DateOrder::DayFirst) || parseDate(text, DateOrder::MonthFirst);
}

/// A tick, or a level of skill.
bool isSkillMark(const Cell& cell) {
    return markIn(cell) || (cell.text.size() == 1 && cell.text.front().isDigit());
}

/// The column that says whom or what each row is about; -1 if there is none.
int subjectColumnOf(const Sheet& sheet, const SheetMapping& mapping, std::optional<Role> caption) {
    if (const int named = leftmostOf(mapping, {Field::Resource, Field::Tool}); named >= 0) {
        return named;
    }
    const int name = columnHeaded(sheet, mapping, kNameHeaders);
    if (name >= 0 && (caption || name < mapping.find(Field::Skills))) {
        return name;
    }
    const bool isBareCorner = sheet.at(mapping.headerRow, 0).empty() && !sheet.at(mapping.headerRow + 1, 0).empty();
    return caption == Role::People && isBareCorner && holdsMostly(sheet, mapping.headerRow, 1, isSkillMark) ? 0 : -1;
}

class StaffColumns {
public:
    StaffColumns(const Sheet& sheet, SheetMapping& mapping) : sheet_(sheet), mapping_(mapping) {}

    void resolve() {
        switch (mapping_.role) {
        case Role::Shifts:
            resolveBounds();
            promote(kShiftHeaders, Field::Calendar);
            return mapping_.promote(Field::Name, Field::Calendar);
        case Role::People:
            return resolvePeople();
        case Role::Tools:
            return resolveTools();
        case Role::Absences:
            return resolveAbsences();
        default:
            return dropIfTicked(Field::Tool);
        }
    }

private:
    void promote(const QStringList& headers, Field to) {
        if (const int column = columnHeaded(sheet_, mapping_, headers); column >= 0 && !mapping_.has(to)) {
            mapping_.columns[column].field = to;
        }
    }

    void drop(Field field) {
        std::ranges::for_each(mapping_.columns, [&](Column& use) { use = use.field == field ? Column() : use; });
    }

    /// "Fixture: yes" does not say which.
    void dropIfTicked(Field field) {
        const auto isTick = [](const Cell& cell) { return markIn(cell) == true && cell.text != u"1"; };
        if (holdsMostly(sheet_, mapping_.headerRow, mapping_.find(field), isTick)) {
            drop(field);
        }
    }

    void resolveSubject() {
        if (mapping_.role != Role::People) {
            mapping_.promote(Field::Tool, Field::Resource);
        }
        promote({"id", "编号"}, Field::Resource);
        promote(kNameHeaders, mapping_.has(Field::Resource) ? Field::Name : Field::Resource);
        if (!mapping_.has(Field::Resource) && !mapping_.columns.empty()) {
            mapping_.columns.front().field = Field::Resource;
        }
        // As in "Employee no." and "Employee".
        for (int column = mapping_.find(Field::Resource) + 1; column < std::ssize(mapping_.columns); ++column) {
            Field& field = mapping_.columns[column].field;
            field = field == Field::Resource ? Field::Name : field;
        }
    }

    void resolveCount() {
        mapping_.promote(Field::Quantity, Field::ResourceCount);
        promote({"anzahl", "bestand", "available", "qtyavailable", "onhand", "copies", "套数"}, Field::ResourceCount);
    }

    void resolvePeople() {
        resolveSubject();
        resolveCount();
        promote(kShiftHeaders, Field::Calendar);
        mapping_.promote(Field::Setup, Field::CanSetUp);
        if (!mapping_.has(Field::Days) || !mapping_.has(Field::From) || !mapping_.has(Field::To)) {
            std::ranges::for_each(std::array{Field::Days, Field::From, Field::To},
                                  [this](Field field) { drop(field); });
        }
        mapping_.promote(Field::Machine, Field::Skills);
        mapping_.promote(Field::WorkCentre, Field::Skills);
        const std::vector<Field>& fitting = infoOf(Role::People).fields;
        for (int column = 0; column < std::ssize(mapping_.columns) && !mapping_.has(Field::Skills); ++column) {
            if (std::ranges::count(fitting, mapping_.columns[column].field) == 0 &&
                !sheet_.at(mapping_.headerRow, column).empty() && column > mapping_.find(Field::Resource) &&
                holdsMostly(sheet_, mapping_.headerRow, column, isSkillMark)) {
                mapping_.columns[column] = {Field::SkillMark};
            }
        }
    }

    void resolveTools() {
        drop(Field::Resource); // The person who keeps the tool.
        drop(Field::Skills);   // That of the person who uses it.
        resolveSubject();
        resolveCount();
    }

    void resolveAbsences() {
        resolveSubject();
        resolveBounds();
        promote({"date", "datum", "日期"}, Field::From);
    }

    void resolveBounds() {
        promote(kStartHeaders, Field::From);
        promote({"until", "end", "enddate", "endtime", "lastday", "ende", "结束", "结束日期", "结束时间"}, Field::To);
    }

    const Sheet& sheet_;
    SheetMapping& mapping_;
};

} // namespace

std::optional<Role> staffRoleOf(const Sheet& sheet, const SheetMapping& mapping) {
    using enum Field;
    const std::optional<Role> caption = staffCaptionOf(sheet, mapping.headerRow);
    const int subject = subjectColumnOf(sheet, mapping, caption);
    const int machines = leftmostOf(mapping, {Machine, WorkCentre, MachineName});
    // Routings and lists of machines may name an operator or a tool too.
    const bool speaksOfStaff = caption || mapping.has(Skills) || columnHeaded(sheet, mapping, kShiftHeaders) >= 0;
    const bool speaksOfWork =
        leftmostOf(mapping, {Order, Operation}) >= 0 ||
        (machines >= 0 && (subject < 0 || machines < subject || !speaksOfStaff || mapping.has(Item)));
    if (speaksOfWork) {
        return std::nullopt;
    }
    if (subject < 0) {
        const bool listsShifts = mapping.has(Days) && columnHeaded(sheet, mapping, kShiftHeaders) >= 0 &&
                                 columnHeaded(sheet, mapping, kStartHeaders) >= 0;
        return listsShifts ? std::optional(Role::Shifts) : std::nullopt;
    }
    const int from = mapping.find(From);
    const bool isDated = holdsMostly(sheet, mapping.headerRow, from, isDateCell);
    if (caption == Role::Absences || (isDated && leftmostOf(mapping, {Skills, Calendar}) < 0)) {
        SheetMapping resolved{Role::Absences, mapping.headerRow, mapping.columns};
        resolveStaffColumns(sheet, resolved);
        return resolved.has(From) ? std::optional(Role::Absences) : std::nullopt;
    }
    const bool isTool = mapping.columns[subject].field == Tool || (caption == Role::Tools && !mapping.has(Resource));
    // Shifts, closures and changeovers.
    if (from >= 0 && (from < subject || mapping.has(Calendar) || isTool)) {
        return std::nullopt;
    }
    return isTool ? Role::Tools : Role::People;
}

void resolveStaffColumns(const Sheet& sheet, SheetMapping& mapping) {
    StaffColumns(sheet, mapping).resolve();
}

} // namespace gantry::tables
