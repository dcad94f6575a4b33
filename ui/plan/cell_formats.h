#pragma once

#include "ui/document/document.h"
#include "ui/plan/sheet.h"

namespace gantry {

/// How one type of value stands in a cell.
template <typename Value>
struct CellFormat {
    CellKind kind = CellKind::Text;
    std::function<QString(const Value&)> text;
    std::function<Refusal(const QString&, Value&)> read;
    std::function<QStringList()> choices;
};

using TextFormat = CellFormat<std::string>;

TextFormat plainText();
TextFormat timeOfDayFormat();
/// Offers the names in the list, and mends the letter case of what is typed. Other names are taken too.
TextFormat choiceOf(std::function<QStringList()> list);
TextFormat machineChoice(const SharedPlan& plan);
TextFormat calendarChoice(const SharedPlan& plan);
TextFormat orderChoice(const SharedPlan& plan);
TextFormat familyChoice(const SharedPlan& plan);
/// With "*" for any family.
TextFormat familyPatternChoice(const SharedPlan& plan);
/// Several names, each of which may be one of the format's choices.
CellFormat<std::vector<std::string>> nameList(const TextFormat& format);

/// An empty cell means `fallback`.
CellFormat<double> numberFormat(double fallback);
/// Zero is an empty cell.
CellFormat<double> amountFormat();
/// Zero is an empty cell.
CellFormat<double> durationFormat(Unit unit);
CellFormat<Moment> momentFormat(const Plan& plan, WholeDay wholeDay);
CellFormat<std::optional<Moment>> optionalMomentFormat(const Plan& plan, WholeDay wholeDay = WholeDay::Beginning);
CellFormat<bool> tickFormat();

/// "Setup (min)"
QString withUnit(const QString& title, Unit unit);

} // namespace gantry
