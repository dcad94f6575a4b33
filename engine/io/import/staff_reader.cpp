#include "engine/io/import/staff_reader.h"

#include "engine/io/import/field_reading.h"
#include "engine/io/import/table_checks.h"
#include "engine/model/plan_limits.h"

#include <QRegularExpression>

#include <cmath>

namespace gantry::tables {

PlanCalendar& calendarNamed(Plan& plan, const std::string& id, const Conventions& conventions) {
    const QString sought = keyOf(id, conventions);
    const auto found = std::ranges::find_if(
        plan.calendars, [&](const PlanCalendar& known) { return keyOf(known.id, conventions) == sought; });
    return found != plan.calendars.end() ? *found : plan.calendars.emplace_back(PlanCalendar{id});
}

StaffReader::StaffReader(Plan& plan, LateQuestions& questions, const Conventions& conventions, const Plan* base)
    : plan_(plan), questions_(questions), conventions_(conventions), base_(base) {
    for (std::size_t index = 0; base != nullptr && index < base->resources.size(); ++index) {
        const PlanResource& known = base->resources[index];
        earlier_[key(known.id)] = &known;
        std::ranges::for_each(known.skills, [this](const std::string& skill) { spelled(skill); });
    }
}

std::string StaffReader::spelled(const std::string& skill) {
    std::string& spelling = spellings_[key(skill)];
    return spelling.empty() ? spelling = skill : spelling;
}

PlanResource& StaffReader::resource(const std::string& id, bool isTool) {
    const QString sought = key(id);
    if (!positions_.contains(sought)) {
        if (plan_.resources.size() >= limits::kResources && !conventions_.verbatim) {
            throw BeyondLimit{
                {{}, message("there are more than the limit of %1 people and tools", limits::kResources)}};
        }
        positions_[sought] = plan_.resources.size();
        const PlanResource* known = earlier_.value(sought);
        plan_.resources.push_back(known != nullptr ? *known : PlanResource{.id = id, .kind = isTool ? "tool" : ""});
    }
    return plan_.resources[positions_[sought]];
}

void StaffReader::readResource(RowReader& row) {
    const bool hasRowAbove = std::exchange(sheet_, &row.sheet()) == &row.sheet();
    const std::optional<std::string> id = row.text(Field::Resource);
    if (!id && (!hasRowAbove || row.filled(Field::Name) || !(row.filled(Field::Skills) || row.filled(Field::Days)))) {
        row.warn(row.column(Field::Resource), message("this row names no person or tool, and is left out"));
        return;
    }
    idAbove_ = id.value_or(idAbove_);
    const bool isFirstRow = !positions_.contains(key(idAbove_));
    PlanResource& listed = resource(idAbove_, row.mapping().role == Role::Tools);
    if (isFirstRow) {
        listed.skills.clear(); // settleSkills() gives back those that the file does not mention.
        if (conventions_.verbatim) {
            resetCells(row, listed, {.without = {"id"}});
        }
    }
    listed = withCells(row, std::move(listed), {.without = {"id", "kind", "count", "skills", "calendar", kExtra}});
    for (const auto& [name, value] : row.extra(Field::Extra).value_or(ExtraFields())) {
        listed.extra[name] = value;
    }
    readKindAndCount(row, listed);
    readHours(row, listed);
    readSkills(row, listed);
}

void StaffReader::readKindAndCount(RowReader& row, PlanResource& resource) const {
    if (const std::optional<std::string> kind = row.text(Field::Kind)) {
        const Field meaning = recogniseHeader(row.cell(Field::Kind).text).field;
        if (meaning == Field::Tool) {
            resource.kind = "tool";
        } else if (conventions_.verbatim) {
            resource.kind = meaning == Field::Resource ? "person" : *kind;
        }
    }
    const double count = row.number(Field::ResourceCount).value_or(resource.count);
    if (conventions_.verbatim || (count >= 1 && count <= limits::kResourceCount && count == std::floor(count))) {
        resource.count = count;
    } else {
        row.warn(row.column(Field::ResourceCount), message("%1 is not a whole number from 1 to %2, so it counts as %3",
                                                           count, limits::kResourceCount, resource.count));
    }
}

std::optional<std::string> StaffReader::calendarFor(const std::string& shift) const {
    static const QRegularExpression ending(" ?(shift|schicht|班)$");
    if (conventions_.verbatim) {
        return shift;
    }
    // "Early shift" is the calendar "Early", unless there is one with just that name.
    for (const bool isExact : {true, false}) {
        const auto stem = [&](const std::string& name) { return isExact ? key(name) : key(name).remove(ending); };
        for (const Plan* plan : {base_ != nullptr ? base_ : &plan_, static_cast<const Plan*>(&plan_)}) {
            const auto found = std::ranges::find(plan->calendars, stem(shift),
                                                 [&](const PlanCalendar& known) { return stem(known.id); });
            if (found != plan->calendars.end()) {
                return found->id;
            }
        }
    }
    return std::nullopt;
}

void StaffReader::readHours(RowReader& row, PlanResource& resource) {
    const bool isGiven = conventions_.verbatim || !isNone(row.cell(Field::Calendar));
    std::optional<std::string> shift = isGiven ? row.text(Field::Calendar) : std::nullopt;
    if (row.filled(Field::Days)) {
        shift = shift.value_or(withHours_.contains(key(resource.id)) ? resource.calendar : resource.id);
        std::vector<PlanShift>& shifts = calendarNamed(plan_, *shift, conventions_).shifts;
        if (const PlanShift hours = withCells(row, PlanShift(), {.without = {kExtra}});
            std::ranges::count(shifts, hours) == 0) {
            shifts.push_back(hours);
        }
    }
    if (!shift) {
        return;
    }
    if (const std::optional<std::string> calendar = calendarFor(*shift); !calendar) {
        unknownShifts_.note(*shift, row, Field::Calendar);
    } else if (!withHours_.contains(key(resource.id))) {
        withHours_.insert(key(resource.id));
        resource.calendar = *calendar;
    } else if (resource.calendar != *calendar) {
        row.warn(row.column(Field::Calendar),
                 message("%1 has the shift %2 already, and keeps it", resource.id, resource.calendar));
    }
}

void StaffReader::addSkill(PlanResource& resource, const std::string& skill) {
    mentioned_.insert(key(skill));
    if (conventions_.verbatim || std::ranges::count(resource.skills, spelled(skill)) == 0) {
        resource.skills.push_back(spelled(skill));
    }
}

void StaffReader::readSkills(RowReader& row, PlanResource& resource) {
    if (row.text(Field::Skills)) {
        for (const std::string& skill : row.texts(Field::Skills).value_or(Names())) {
            addSkill(resource, skill);
            if (!conventions_.verbatim && skill.find_first_of(" /") != std::string::npos) {
                compounds_.emplace(skill, row.place(row.column(Field::Skills)));
            }
        }
    }
    for (int column = 0; column < std::ssize(row.mapping().columns); ++column) {
        if (row.mapping().columns[column].field == Field::SkillMark) {
            const std::string skill = headingOf(row.sheet(), row.mapping(), column).toStdString();
            const std::optional<bool> mark = markIn(row.cell(column));
            mentioned_.insert(key(skill));
            if (mark.value_or(parseNumber(row.cell(column), conventions_.decimal) > 0)) {
                addSkill(resource, skill);
            } else if (!mark) {
                row.warn(column, message("\"%1\" is neither a tick nor a level, so it counts as empty",
                                         row.cell(column).text.toStdString()));
            }
        }
    }
    listsSetters_ = listsSetters_ || row.column(Field::CanSetUp) >= 0;
    if (const std::optional<bool> mark = markIn(row.cell(Field::CanSetUp)); mark == true) {
        setters_.push_back(resource.id);
    } else if (!mark) {
        for (const std::string& skill : row.texts(Field::CanSetUp).value_or(Names())) {
            addSkill(resource, setterSkill(spelled(skill)));
        }
    }
}

void StaffReader::readAbsence(RowReader& row) {
    const bool hasRowAbove = std::exchange(sheet_, &row.sheet()) == &row.sheet();
    idAbove_ = row.text(Field::Resource).value_or(hasRowAbove ? idAbove_ : "");
    if (idAbove_.empty() || !row.filled(Field::From)) {
        row.warn(-1, message("this row does not say who is absent or when, and is left out"));
        return;
    }
    PlanPeriod period = withCells(row, PlanPeriod{std::string(), std::string()});
    // One date, or the same one twice, is that whole day.
    if (!row.filled(Field::To) || (period.from == period.to && !conventions_.verbatim)) {
        const auto* day = std::get_if<std::string>(&period.from);
        if (day == nullptr) {
            row.refuse(Field::To, message("this cell must not be empty"));
            return;
        }
        period.to = day->substr(0, day->find('T'));
    }
    const bool isId = positions_.contains(key(idAbove_)) || earlier_.contains(key(idAbove_));
    const std::string id = isId ? idAbove_ : idsByName_.value(key(idAbove_));
    if (id.empty()) {
        unknownAbsentees_.note(idAbove_, row, Field::Resource);
        return;
    }
    std::vector<PlanPeriod>& down = resource(id, false).down;
    // The next export lists the same absence again, perhaps with another end.
    const PlanResource* earlier = earlier_.value(key(id));
    if (earlier != nullptr && std::ranges::count(earlier->down, period.from, &PlanPeriod::from) > 0) {
        *std::ranges::find(down, period.from, &PlanPeriod::from) = period;
    } else {
        down.push_back(period);
    }
}

} // namespace gantry::tables
