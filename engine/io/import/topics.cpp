#include "engine/io/import/conventions.h"
#include "engine/io/wording.h"
#include "engine/io/zones.h"

namespace gantry::tables {
namespace {

const AnswerInfo* findAnswer(Topic topic, const std::string& key) {
    const std::vector<AnswerInfo>& answers = infoOf(topic).answers;
    const auto found = std::ranges::find(answers, key, &AnswerInfo::key);
    return found == answers.end() ? nullptr : &*found;
}

} // namespace

std::span<const TopicInfo> allTopics() {
    // In the order of Topic.
    static const std::vector<TopicInfo> topics{
        {Topic::Unit,
         "unit",
         QT_TRANSLATE_NOOP("Engine", "Unit of the times"),
         {{"second", QT_TRANSLATE_NOOP("Engine", "seconds")},
          {"minute", QT_TRANSLATE_NOOP("Engine", "minutes")},
          {"hour", QT_TRANSLATE_NOOP("Engine", "hours")},
          {"none", QT_TRANSLATE_NOOP("Engine", "no unit")}}},
        {Topic::Times,
         "times",
         QT_TRANSLATE_NOOP("Engine", "Processing times"),
         {{"per-lot", QT_TRANSLATE_NOOP("Engine", "for the whole lot")},
          {"per-piece", QT_TRANSLATE_NOOP("Engine", "per piece")},
          {"pieces-per-hour", QT_TRANSLATE_NOOP("Engine", "pieces per hour")}}},
        {Topic::Decimal,
         "decimal",
         QT_TRANSLATE_NOOP("Engine", "Decimal mark"),
         {{"point", QT_TRANSLATE_NOOP("Engine", "point, as in 1,234.5")},
          {"comma", QT_TRANSLATE_NOOP("Engine", "comma, as in 1.234,5")}}},
        {Topic::Dates,
         "dates",
         QT_TRANSLATE_NOOP("Engine", "Dates"),
         {{"day-first", QT_TRANSLATE_NOOP("Engine", "day/month/year")},
          {"month-first", QT_TRANSLATE_NOOP("Engine", "month/day/year")}}},
        {Topic::DueTime, "due-time", QT_TRANSLATE_NOOP("Engine", "Due dates without a time mean"), {}, "15:30"},
        {Topic::Start, "start", QT_TRANSLATE_NOOP("Engine", "Start of the plan"), {}, "2027-03-22T06:00"},
        {Topic::Zone, "zone", QT_TRANSLATE_NOOP("Engine", "Time zone"), {}, "Europe/Berlin"},
        {Topic::Priority,
         "priority",
         QT_TRANSLATE_NOOP("Engine", "Most urgent priority"),
         {{"highest", QT_TRANSLATE_NOOP("Engine", "the highest number")},
          {"lowest", QT_TRANSLATE_NOOP("Engine", "the lowest number")}}},
        {Topic::MachineLists,
         "machine-lists",
         QT_TRANSLATE_NOOP("Engine", "A cell such as “M1, M2”"),
         {{"split", QT_TRANSLATE_NOOP("Engine", "lists several machines")},
          {"whole", QT_TRANSLATE_NOOP("Engine", "is one machine's name")}}},
        {Topic::Missing,
         "missing",
         QT_TRANSLATE_NOOP("Engine", "Orders that the file lacks"),
         {{"remove", QT_TRANSLATE_NOOP("Engine", "are removed")}, {"keep", QT_TRANSLATE_NOOP("Engine", "are kept")}}},
        {Topic::Encoding,
         "encoding",
         QT_TRANSLATE_NOOP("Engine", "Text encoding"),
         {{"windows-1252", QT_TRANSLATE_NOOP("Engine", "Western (windows-1252)")},
          {"windows-1250", QT_TRANSLATE_NOOP("Engine", "Central European (windows-1250)")},
          {"windows-1251", QT_TRANSLATE_NOOP("Engine", "Cyrillic (windows-1251)")},
          {"gb18030", QT_TRANSLATE_NOOP("Engine", "Simplified Chinese (GBK)")},
          {"big5", QT_TRANSLATE_NOOP("Engine", "Traditional Chinese (Big5)")},
          {"shift_jis", QT_TRANSLATE_NOOP("Engine", "Japanese (Shift JIS)")},
          {"euc-kr", QT_TRANSLATE_NOOP("Engine", "Korean (EUC-KR)")}}},
        {Topic::SameItem,
         "same-item",
         QT_TRANSLATE_NOOP("Engine", "Setup between lots of one item"),
         {{"needed", QT_TRANSLATE_NOOP("Engine", "is needed")}, {"waived", QT_TRANSLATE_NOOP("Engine", "is waived")}}},
        {Topic::Setters,
         "setters",
         QT_TRANSLATE_NOOP("Engine", "People who can set up"),
         {{"own-skills", QT_TRANSLATE_NOOP("Engine", "do so within their skills")},
          {"everywhere", QT_TRANSLATE_NOOP("Engine", "do so for every skill")}}},
        {Topic::MachineSkills,
         "machine-skills",
         QT_TRANSLATE_NOOP("Engine", "Skills named like machines"),
         {{"needed", QT_TRANSLATE_NOOP("Engine", "are needed to work on them")},
          {"unused", QT_TRANSLATE_NOOP("Engine", "have no effect")}}},
        {Topic::UnknownSkills,
         "unknown-skills",
         QT_TRANSLATE_NOOP("Engine", "Skills that nobody has"),
         {{"leave-out", QT_TRANSLATE_NOOP("Engine", "are left out")},
          {"add", QT_TRANSLATE_NOOP("Engine", "get one person each")}}},
        {Topic::OutsideDays,
         "outside-days",
         QT_TRANSLATE_NOOP("Engine", "Suppliers work"),
         {{"weekdays", QT_TRANSLATE_NOOP("Engine", "Monday to Friday")},
          {"all", QT_TRANSLATE_NOOP("Engine", "every day")}}},
    };
    return topics;
}

const TopicInfo& infoOf(Topic topic) {
    return allTopics()[static_cast<std::size_t>(topic)];
}

bool isValidAnswer(Topic topic, const std::string& answer) {
    switch (topic) {
    case Topic::DueTime:
        return parseTimeOfDay(answer).has_value();
    case Topic::Start:
        return parseIsoDateTime(answer).has_value();
    case Topic::Zone:
        return answer == "UTC" || findZone(answer).has_value();
    default:
        return findAnswer(topic, answer) != nullptr;
    }
}

std::string answerTitle(Topic topic, const std::string& answer) {
    const AnswerInfo* known = findAnswer(topic, answer);
    return known == nullptr ? answer : translated(known->title).toStdString();
}

std::string answerFor(TimeUnit unit) {
    constexpr std::array kAnswers{"", "none", "second", "minute", "hour", ""};
    return kAnswers[static_cast<std::size_t>(unit)];
}

std::string answerFor(Field processing) {
    return processing == Field::PieceTime ? "per-piece" : processing == Field::Rate ? "pieces-per-hour" : "per-lot";
}

} // namespace gantry::tables
