#include "ui/document/need_words.h"

#include "engine/io/text/needs_notation.h"
#include "ui/common/text/text.h"

namespace gantry {

QString needsWords(std::vector<PlanNeed> needs) {
    for (PlanNeed& need : needs) {
        const QString word = need.during == "setup" ? Text::tr("setup", "when a need holds")
                             : need.during == "run" ? Text::tr("run", "when a need holds")
                                                    : QString();
        // The notation does not know every language.
        if (!word.isEmpty() && parseNeeds("a (" + word + ')').front().during == need.during) {
            need.during = word.toStdString();
        }
    }
    return needsText(needs);
}

QString resourceKindWord(const std::string& kind) {
    return kind == "tool" ? Text::tr("Tool") : kind.empty() || kind == "person" ? Text::tr("Person") : toText(kind);
}

QString optionPlaceWords(const PlanOption& option) {
    return option.machine.empty() && !option.centre.empty() ? centreWords(toText(option.centre))
                                                            : toText(option.machine);
}

QString centreWords(const QString& centre) {
    return Text::tr("%1 (any)").arg(centre);
}

} // namespace gantry
