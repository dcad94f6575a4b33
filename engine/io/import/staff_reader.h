#pragma once

#include "engine/io/import/row_reader.h"

#include <QHash>
#include <QSet>

namespace gantry::tables {

/// The plan's calendar with that id, which is added if there is none.
PlanCalendar& calendarNamed(Plan& plan, const std::string& id, const Conventions& conventions);

inline bool hasSkill(const NeedList& needs, const std::string& skill) {
    return std::ranges::count(needs, skill, &PlanNeed::skill) > 0;
}

/// Reads people, tools and absences into a plan, and knows who can meet the needs that other sheets name.
class StaffReader {
public:
    /// One of `base` whom the file names is read over what `base` knows of them.
    StaffReader(Plan& plan, LateQuestions& questions, const Conventions& conventions, const Plan* base);

    void readResource(RowReader& row);
    /// After the last of those rows, and before all that follows here.
    void settleSkills();
    void readAbsence(RowReader& row);

    /// Those in the row's column of needs, skills or tools. A tool that is unknown is added to the plan.
    NeedList needsIn(RowReader& row, Field field);
    /// For the people with that skill; none if there are no such people.
    NeedList needsOfPeople(const std::string& skill);
    LateQuestions& questions() { return questions_; }

    /// One warning for each kind of name that no sheet lists.
    void mentionGaps(Diagnostics& diagnostics) const;

private:
    using Names = std::vector<std::string>;
    struct Holders {
        std::string skill;
        bool areTools = false;
    };
    /// Names with something amiss, and the first cell that has one.
    struct Gap {
        void note(const std::string& name, const RowReader& row, Field field);

        Names names;
        QSet<QString> seen;
        Place place;
    };

    /// The skill of those who can set up the work that needs `skill`.
    static std::string setterSkill(const std::string& skill) { return "set " + skill; }

    [[nodiscard]] QString key(const std::string& id) const { return keyOf(id, conventions_); }
    /// In the spelling in which it was first met.
    std::string spelled(const std::string& skill);
    PlanResource& resource(const std::string& id, bool isTool);
    void readKindAndCount(RowReader& row, PlanResource& resource) const;
    void readHours(RowReader& row, PlanResource& resource);
    [[nodiscard]] std::optional<std::string> calendarFor(const std::string& shift) const;
    void readSkills(RowReader& row, PlanResource& resource);
    void addSkill(PlanResource& resource, const std::string& skill);
    void settleSetters();
    void keepUnmentionedSkills(PlanResource& resource, const PlanResource& earlier) const;
    void mentionUnsplitLists(Diagnostics& diagnostics) const;
    void learnHolder(const PlanResource& resource);
    /// False if the need is left out.
    bool findHolders(PlanNeed& need, const RowReader& row, Field field);
    /// Two, where setters take the setup.
    [[nodiscard]] NeedList byPhase(PlanNeed need) const;

    Plan& plan_;
    LateQuestions& questions_;
    const Conventions& conventions_;
    const Plan* base_;
    QHash<QString, const PlanResource*> earlier_;
    QHash<QString, std::size_t> positions_;
    QHash<QString, std::string> idsByName_; ///< Empty for a name that several have.
    QHash<QString, std::string> spellings_;
    QHash<QString, Holders> holders_;
    QSet<QString> mentioned_; ///< The skills of which the file's lists say who has them.
    QSet<QString> withHours_; ///< Those whose calendar a row has given.
    Names setters_;           ///< Those who "can set up", without saying what.
    bool listsSetters_ = false;
    const Sheet* sheet_ = nullptr;
    std::string idAbove_;
    QSet<QString> needed_;
    std::map<std::string, Place> compounds_; ///< The skills of several words, each with its first cell.
    Gap unknownShifts_;
    Gap unknownAbsentees_;
    Gap addedTools_;
    Gap addedPeople_;
    Gap droppedSkills_;
    Gap withoutSetter_;
};

} // namespace gantry::tables
