#include "engine/io/import/staff_reader.h"
#include "engine/io/plan/rows_json.h"
#include "engine/io/text/needs_notation.h"

#include <QRegularExpression>

// Who has which skill, once all people and tools are read, and the needs that routings and machines have for them.
namespace gantry::tables {

void StaffReader::Gap::note(const std::string& name, const RowReader& row, Field field) {
    if (names.empty()) {
        place = row.place(row.column(field));
    }
    if (const QString folded = QString::fromStdString(name).toCaseFolded(); !seen.contains(folded)) {
        seen.insert(folded);
        names.push_back(name);
    }
}

void StaffReader::settleSetters() {
    Names all;
    for (const PlanResource& listed : plan_.resources) {
        std::ranges::copy_if(listed.skills, std::back_inserter(all), [&](const std::string& skill) {
            return !listed.isTool() && !skill.starts_with(setterSkill("")) && std::ranges::count(all, skill) == 0;
        });
    }
    for (const std::string& skill : listsSetters_ ? all : Names()) {
        mentioned_.insert(key(setterSkill(skill)));
    }
    for (const std::string& id : setters_) {
        PlanResource& setter = resource(id, false);
        // A setter without skills does nothing else.
        const bool setsAll = setter.skills.empty() || questions_.answerTo(Topic::Setters) == "everywhere";
        for (const std::string& skill : all) {
            if (setsAll || std::ranges::count(setter.skills, skill) > 0) {
                addSkill(setter, setterSkill(skill));
            }
        }
    }
}

/// Such as those that the planner has added, of which another system cannot know.
void StaffReader::keepUnmentionedSkills(PlanResource& resource, const PlanResource& earlier) const {
    Names skills;
    std::ranges::copy_if(earlier.skills, std::back_inserter(skills), [&](const std::string& skill) {
        return !mentioned_.contains(key(skill)) || std::ranges::count(resource.skills, skill) > 0;
    });
    std::ranges::copy_if(resource.skills, std::back_inserter(skills),
                         [&](const std::string& skill) { return std::ranges::count(earlier.skills, skill) == 0; });
    resource.skills = std::move(skills);
}

void StaffReader::learnHolder(const PlanResource& resource) {
    holders_[key(resource.id)] = {resource.id, resource.isTool()};
    for (const std::string& skill : resource.skills) {
        holders_[key(skill)] = {skill, resource.isTool()};
    }
    if (const QString name = key(resource.name); !name.isEmpty()) {
        idsByName_.insert(name, idsByName_.contains(name) ? "" : resource.id);
    }
}

void StaffReader::settleSkills() {
    settleSetters();
    const bool listsAllSkills = conventions_.verbatim && !mentioned_.isEmpty();
    for (PlanResource& listed : plan_.resources) {
        if (const PlanResource* earlier = earlier_.value(key(listed.id)); earlier != nullptr && !listsAllSkills) {
            keepUnmentionedSkills(listed, *earlier);
        }
        learnHolder(listed);
    }
    for (std::size_t index = 0; base_ != nullptr && index < base_->resources.size(); ++index) {
        if (!positions_.contains(key(base_->resources[index].id))) {
            learnHolder(base_->resources[index]);
        }
    }
}

bool StaffReader::findHolders(PlanNeed& need, const RowReader& row, Field field) {
    needed_.insert(key(need.skill));
    if (const auto found = holders_.constFind(key(need.skill)); found != holders_.constEnd()) {
        need.skill = found->skill;
    } else if (const std::string id = idsByName_.value(key(need.skill)); !id.empty()) {
        need.skill = id;
    } else if (field == Field::Tool || questions_.answerTo(Topic::UnknownSkills) == "add") {
        learnHolder(resource(need.skill, field == Field::Tool));
        (field == Field::Tool ? addedTools_ : addedPeople_).note(need.skill, row, field);
    } else {
        droppedSkills_.note(need.skill, row, field);
        return false;
    }
    return true;
}

NeedList StaffReader::byPhase(PlanNeed need) const {
    const auto setters = holders_.constFind(key(setterSkill(need.skill)));
    if (!need.during.empty() || setters == holders_.constEnd()) {
        return {need};
    }
    need.during = "run";
    return {{setters->skill, "setup"}, need};
}

NeedList StaffReader::needsOfPeople(const std::string& skill) {
    needed_.insert(key(skill));
    const auto found = holders_.constFind(key(skill));
    return found == holders_.constEnd() || found->areTools ? NeedList() : byPhase({found->skill});
}

NeedList StaffReader::needsIn(RowReader& row, Field field) {
    static const QRegularExpression commaOutsideBrackets("[,|，、](?![^(（]*[)）])");
    const bool isList = field == Field::Skills || field == Field::Tool;
    if (isNone(row.cell(field)) || !row.text(field) || (isList && markIn(row.cell(field)) == false)) {
        return {};
    }
    QString text = row.cell(field).text;
    if (isList && !holders_.contains(key(text.toStdString()))) {
        text.replace(commaOutsideBrackets, ";");
    }
    const std::optional<NeedList> exact = parseRowsJson<PlanNeed>(text);
    NeedList needs;
    for (PlanNeed need : exact ? *exact : parseNeeds(text)) {
        if ((conventions_.verbatim && !isList) || findHolders(need, row, field)) {
            const NeedList phases = field == Field::Skills ? byPhase(need) : NeedList{need};
            std::ranges::copy(phases, std::back_inserter(needs));
        }
    }
    const bool hasSetup = parseDuration(row.cell(Field::Setup), conventions_.decimal).value_or(Duration()).amount > 0;
    if (field == Field::Skills && listsSetters_ && hasSetup && needs.size() == 1 && needs.front().during.empty()) {
        withoutSetter_.note(needs.front().skill, row, field);
    }
    return needs;
}

/// "turn mill" or "turn/mill" may be a skill, but hardly if nothing needs it and something needs "turn".
void StaffReader::mentionUnsplitLists(Diagnostics& diagnostics) const {
    static const QRegularExpression gap("[ /]+");
    for (const auto& [skill, place] : compounds_) {
        const QStringList words = key(skill).split(gap, Qt::SkipEmptyParts);
        if (!needed_.contains(key(skill)) && !words.empty() && needed_.contains(words.front())) {
            diagnostics.push_back(
                {place, message("\"%1\" is read as one skill; put commas between several", skill), Severity::Warning});
        }
    }
}

void StaffReader::mentionGaps(Diagnostics& diagnostics) const {
    mentionUnsplitLists(diagnostics);
    const auto mention = [&](const Gap& gap, Message cause) {
        if (!gap.names.empty()) {
            cause.arguments = {listText(gap.names)};
            diagnostics.push_back({gap.place, std::move(cause), Severity::Warning});
        }
    };
    mention(unknownShifts_, message("no hours are known for these shifts, so they do not limit anybody's work: %1"));
    mention(unknownAbsentees_,
            message("these are not in the list of people and tools, so their absences are left out: %1"));
    mention(addedTools_, message("these tools are not listed, so one of each is added: %1"));
    mention(addedPeople_, message("nobody has these skills, so one person is added for each: %1"));
    mention(droppedSkills_, message("nobody has these skills, so the work is planned without them: %1"));
    mention(withoutSetter_, message("nobody can set up for these skills, so whoever has them does it: %1"));
}

} // namespace gantry::tables
