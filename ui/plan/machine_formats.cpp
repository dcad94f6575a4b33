#include "ui/plan/machine_formats.h"

#include "engine/io/import/machine_kinds.h"
#include "engine/io/import/working_days.h"
#include "ui/common/text/text.h"
#include "ui/document/machine_words.h"
#include "ui/document/plan_edits.h"

namespace gantry {

TextFormat machineKindFormat() {
    static constexpr std::array kKinds{"single", "batch", "unlimited"};
    QStringList choices;
    std::ranges::transform(kKinds, std::back_inserter(choices), machineKindWords);
    const auto text = [](const std::string& kind) { return kind.empty() ? QString() : machineKindWords(kind); };
    const auto read = [choices](const QString& typed, std::string& kind) {
        const auto* const chosen = std::ranges::find_if(
            kKinds, [&](const char* one) { return typed.compare(machineKindWords(one), Qt::CaseInsensitive) == 0; });
        const std::string named = chosen != kKinds.end() ? *chosen : tables::machineKindNamed(typed);
        if (named.empty() && !typed.isEmpty()) {
            return Text::tr("“%1” is not a kind of machine. Choose “%2”, “%3” or “%4”.")
                .arg(typed, choices[0], choices[1], choices[2]);
        }
        kind = named == "single" ? "" : named;
        return Refusal();
    };
    return {CellKind::Text, text, read, [choices] { return choices; }};
}

void giveSuppliersWeekdays(SheetColumn& kinds) {
    kinds.write = [write = kinds.write](Plan& draft, int row, const QString& text) {
        PlanMachine& machine = draft.machines[row];
        const bool wasUnlimited = machine.isUnlimited();
        Refusal refusal = write(draft, row, text);
        if (machine.isUnlimited() && !wasUnlimited && machine.calendar.empty() && !draft.start.empty()) {
            tables::giveWeekdays(draft, machine);
        }
        return refusal;
    };
}

void acceptDays(SheetColumn& durations, std::function<std::optional<double>(const Plan& draft, int row)> secondsOfDay) {
    durations.write = [write = durations.write, secondsOfDay = std::move(secondsOfDay)](Plan& draft, int row,
                                                                                        const QString& text) {
        const std::optional<double> days = daysIn(text);
        if (!days) {
            return write(draft, row, text);
        }
        if (draft.unit == Unit::Abstract) {
            return unitIsNeeded(text);
        }
        const std::optional<double> day = secondsOfDay(draft, row);
        return day ? write(draft, row, exactText(secondsInUnit(*days * *day, draft.unit)))
                   : Text::tr("Choose the machine first, since its calendar says how long a day is.");
    };
}

} // namespace gantry
