#include "engine/io/import/conventions.h"

#include "engine/io/import/row_reader.h"

#include <QDate>
#include <QRegularExpression>
#include <QSet>
#include <QTimeZone>

namespace gantry::tables {
namespace {

using Source = Decision::Source;

/// What the cells show about two ways of reading them.
struct Evidence {
    std::array<bool, 2> needed{};
    std::optional<Diagnostic> doubt;

    template <typename Value, typename Doubt>
    void weigh(const std::optional<Value>& first, const std::optional<Value>& second, const Doubt& describe) {
        needed[0] = needed[0] || (first && !second);
        needed[1] = needed[1] || (second && !first);
        if (!doubt && first && second && *first != *second) {
            doubt = describe(*first, *second);
        }
    }
};

/// What the mapped cells of a workbook hold.
struct Survey {
    Evidence decimal;
    Evidence dates;
    bool hasDates = false;
    bool hasDueDays = false;
    bool hasMachineLists = false;
    bool hasRunTimes = false;
    bool hasStart = false;

    void lookAt(const Workbook& book, int sheet, const SheetMapping& mapping) {
        const Sheet& cells = book.sheets[sheet];
        for (int column = 0; column < std::ssize(mapping.columns); ++column) {
            const Column& use = mapping.columns[column];
            QSet<QString> seen;
            for (int row = mapping.headerRow + 1; use.field != Field::Ignored && row < cells.rowCount(); ++row) {
                if (const Cell& cell = cells.at(row, column); !isNone(cell) && !seen.contains(cell.text)) {
                    if (cell.kind == Cell::Kind::Text) {
                        seen.insert(cell.text);
                    }
                    lookAt(cell, use, mapping.role, [&] { return cellPlace(book, sheet, mapping, row, column); });
                }
            }
        }
    }

    template <typename Where>
    void lookAt(const Cell& cell, const Column& use, Role role, const Where& where) {
        const Content content = contentOn(role, use.field);
        hasStart = hasStart || use.field == Field::Start;
        hasDates = hasDates || use.field == Field::Days;
        if (role == Role::Operations) {
            hasRunTimes = hasRunTimes || use.field == Field::Time || use.field == Field::MachineTime;
            const bool namesMachines = use.field == Field::Machine || use.field == Field::WorkCentre;
            hasMachineLists = hasMachineLists || (namesMachines && splitList(cell.text).size() > 1);
        }
        if (content == Content::Moment && lookAtDate(withDayNumberAsDate(cell, use).text, use.field, where)) {
            return;
        }
        if (content != Content::Text && cell.kind == Cell::Kind::Text) {
            lookAtNumbers(cell.text, where);
        }
    }

    template <typename Where>
    bool lookAtDate(const QString& text, Field field, const Where& where) {
        const std::optional<QString> dayFirst = parseDate(text, DateOrder::DayFirst);
        const std::optional<QString> monthFirst = parseDate(text, DateOrder::MonthFirst);
        dates.weigh(dayFirst, monthFirst, [&](const QString& one, const QString& other) {
            return Diagnostic{where(), message("\"%1\" can be %2 or %3, and no other date settles which",
                                               text.toStdString(), one.toStdString(), other.toStdString())};
        });
        const bool isDate = dayFirst || monthFirst;
        hasDates = hasDates || isDate;
        hasDueDays =
            hasDueDays || (isDate && field == Field::Due && !(dayFirst ? *dayFirst : *monthFirst).contains(':'));
        return isDate;
    }

    template <typename Where>
    void lookAtNumbers(const QString& text, const Where& where) {
        static const QRegularExpression marked(R"(\d*(?:[.,]\d+)+)");
        if (!text.contains('.') && !text.contains(',')) {
            return;
        }
        for (const QRegularExpressionMatch& found : marked.globalMatch(text)) {
            const QString number = found.captured();
            decimal.weigh(parseNumberStrictly(number, DecimalMark::Point),
                          parseNumberStrictly(number, DecimalMark::Comma), [&](double one, double other) {
                              return Diagnostic{where(),
                                                message("\"%1\" can be %2 or %3, and no other number settles which",
                                                        number.toStdString(), one, other)};
                          });
        }
    }
};

class Settler {
public:
    Settler(const Workbook& book, const Mapping& mapping, const Statements& headers, const Plan* base)
        : book_(book), mapping_(mapping), headers_(headers), base_(base) {
        result_.verbatim = mapping.has(Role::Plan);
        for (int sheet = 0; sheet < std::ssize(book.sheets); ++sheet) {
            survey_.lookAt(book, sheet, mapping.sheets[sheet]);
        }
    }

    Conventions settle() {
        settleTimes();
        settleNotation();
        settleStart();
        if (mapping_.has(Field::Priority) && !mapping_.has(Field::Weight)) {
            result_.lowPriorityFirst = decide(Topic::Priority, "highest") == "lowest";
        }
        result_.machineLists =
            !result_.verbatim && survey_.hasMachineLists && decide(Topic::MachineLists, "split") == "split";
        const bool listsOrders = mapping_.has(Role::Orders) || mapping_.has(Role::Operations);
        result_.keepMissing = base_ == nullptr || !listsOrders || decide(Topic::Missing, "remove") == "keep";
        if (!book_.codePage.empty()) {
            decide(Topic::Encoding, book_.codePage);
        }
        return result_;
    }

private:
    /// `fallback` holds unless the planner or the headers say otherwise.
    std::string decide(Topic topic, const std::string& fallback, Source source = Source::Assumed) {
        Decision decision{topic, source, fallback};
        for (const auto& [answers, from] : {std::pair(&headers_.suggested, Source::Assumed),
                                            {&headers_.stated, Source::File},
                                            {&mapping_.answers, Source::Planner}}) {
            if (const auto found = answers->find(topic); found != answers->end()) {
                decision = {topic, from, found->second};
            }
        }
        return result_.decisions.emplace_back(decision).answer;
    }

    /// Returns whether the second of the topic's two answers holds.
    bool decide(Topic topic, const Evidence& evidence, bool firstIsUsual) {
        const std::vector<AnswerInfo>& answers = infoOf(topic).answers;
        const bool second = evidence.needed[1] && !evidence.needed[0];
        if (!evidence.doubt && !mapping_.answers.contains(topic)) {
            return second;
        }
        if (evidence.needed[0] != evidence.needed[1] || firstIsUsual || mapping_.answers.contains(topic)) {
            const Source source = evidence.needed[0] != evidence.needed[1] ? Source::File : Source::Assumed;
            return decide(topic, answers[second ? 1 : 0].key, source) == answers[1].key;
        }
        result_.decisions.push_back({topic, Source::Open, "", *evidence.doubt});
        return false;
    }

    void settleTimes() {
        const Unit usual = base_ != nullptr ? base_->unit : Unit::Minute;
        const bool timed =
            mapping_.has(Role::Operations) || mapping_.has(Role::Transport) || mapping_.has(Role::Changeovers);
        const std::string fallback = answerFor(timeUnitOf(usual));
        const std::string unitAnswer = timed ? decide(Topic::Unit, fallback) : fallback;
        for (const Unit unit : {Unit::Abstract, Unit::Second, Unit::Minute, Unit::Hour}) {
            if (answerFor(timeUnitOf(unit)) == unitAnswer) {
                result_.sheetUnit = timeUnitOf(unit);
                result_.planUnit = base_ != nullptr ? base_->unit : unit;
            }
        }
        const std::string timesAnswer = survey_.hasRunTimes ? decide(Topic::Times, "per-lot") : "";
        for (const Field field : {Field::PieceTime, Field::Rate}) {
            result_.times = answerFor(field) == timesAnswer ? field : result_.times;
        }
    }

    void settleNotation() {
        // Programs that put commas between cells put points into numbers.
        const bool pointIsUsual = book_.separator == ',' && !survey_.decimal.needed[1] && survey_.decimal.doubt &&
                                  survey_.decimal.doubt->cause.arguments.front().find(',') == std::string::npos;
        result_.decimal =
            decide(Topic::Decimal, survey_.decimal, pointIsUsual) ? DecimalMark::Comma : DecimalMark::Point;
        result_.dates = decide(Topic::Dates, survey_.dates, false) ? DateOrder::MonthFirst : DateOrder::DayFirst;
        if (survey_.hasDueDays && !result_.verbatim) {
            result_.dueTime = decide(Topic::DueTime, "23:59");
        }
    }

    void settleStart() {
        const bool hasStart = base_ != nullptr ? !base_->start.empty() : survey_.hasStart;
        const bool needsStart = survey_.hasDates && !hasStart;
        if (needsStart || mapping_.answers.contains(Topic::Start)) {
            result_.start = decide(Topic::Start, QDate::currentDate().toString(Qt::ISODate).toStdString() + "T00:00");
        }
        if ((!hasStart && !result_.start.empty()) || mapping_.answers.contains(Topic::Zone)) {
            const std::string here =
                base_ != nullptr && !base_->zone.empty() ? base_->zone : QTimeZone::systemTimeZoneId().toStdString();
            result_.zone = decide(Topic::Zone, isValidAnswer(Topic::Zone, here) ? here : "UTC");
        }
    }

    const Workbook& book_;
    const Mapping& mapping_;
    const Statements& headers_;
    const Plan* base_;
    Survey survey_;
    Conventions result_;
};

} // namespace

QString keyOf(const std::string& id, const Conventions& conventions) {
    const QString text = QString::fromStdString(id);
    return conventions.verbatim ? text : narrowed(text).toCaseFolded();
}

std::string LateQuestions::answerTo(Topic topic) {
    const auto given = answers_.find(topic);
    const Decision decision = given != answers_.end() ? Decision{topic, Source::Planner, given->second}
                                                      : Decision{topic, Source::Assumed, infoOf(topic).answers[0].key};
    if (std::ranges::count(decisions_, topic, &Decision::topic) == 0) {
        decisions_.push_back(decision);
    }
    return decision.answer;
}

Conventions settleConventions(const Workbook& book, const Mapping& mapping, const Statements& headers,
                              const Plan* base) {
    return Settler(book, mapping, headers, base).settle();
}

} // namespace gantry::tables
