#pragma once

#include "engine/io/import/mapping.h"
#include "engine/model/plan.h"

// The questions that a sheet raises, and how each gets its answer.
namespace gantry::tables {

struct AnswerInfo {
    const char* key;
    const char* title;
};

/// The command line's flags and the wizard's fields are made from these. Titles are translated in the context "Engine".
struct TopicInfo {
    Topic topic;
    const char* key;
    const char* title;
    std::vector<AnswerInfo> answers; ///< Empty where the answer is typed.
    const char* example = "";        ///< Of a typed answer.
};

std::span<const TopicInfo> allTopics();
const TopicInfo& infoOf(Topic topic);
bool isValidAnswer(Topic topic, const std::string& answer);
/// The title of one of a topic's answers, translated, or else the answer as it was typed.
std::string answerTitle(Topic topic, const std::string& answer);

/// The answer about the unit that stands for this one; empty if there is none.
std::string answerFor(TimeUnit unit);
/// The answer about the times that stands for LotTime, PieceTime or Rate.
std::string answerFor(Field processing);

/// How a topic that matters for a workbook was settled.
struct Decision {
    enum class Source { Planner, File, Assumed, Open };

    Topic topic;
    Source source;
    std::string answer; ///< Empty while it is open.
    Diagnostic doubt;   ///< While it is open: the cell that can be read in two ways.
};

struct Conventions {
    /// Gantry's own workbooks are taken at their word: letter case counts, and no id is split or made up.
    bool verbatim = false;
    TimeUnit sheetUnit = TimeUnit::Minute;
    Unit planUnit = Unit::Minute;
    Field times = Field::LotTime; ///< What the fields Time and MachineTime stand for.
    DecimalMark decimal = DecimalMark::Point;
    DateOrder dates = DateOrder::DayFirst;
    std::string dueTime;
    std::string start; ///< Empty unless the plan needs one and has none, or the planner gave one.
    std::string zone;
    bool lowPriorityFirst = false;
    bool machineLists = true;
    bool keepMissing = false;
    std::vector<Decision> decisions;
};

/// The form in which two spellings of an id are compared.
QString keyOf(const std::string& id, const Conventions& conventions);

/// Settles the topics that turn out to matter only while the rows are read. A topic's first answer is the usual one.
class LateQuestions {
public:
    LateQuestions(const Answers& answers, std::vector<Decision>& decisions)
        : answers_(answers), decisions_(decisions) {}

    std::string answerTo(Topic topic);

private:
    const Answers& answers_;
    std::vector<Decision>& decisions_;
};

/// `base` is the plan to be updated, if there is one.
Conventions settleConventions(const Workbook& book, const Mapping& mapping, const Statements& headers,
                              const Plan* base);

} // namespace gantry::tables
