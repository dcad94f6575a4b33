#include "ui/document/machine_words.h"

#include "ui/common/text/text.h"

namespace gantry {

QString machineKindWords(const std::string& kind) {
    if (kind == "batch") {
        return Text::tr("Oven or batch");
    }
    if (kind == "unlimited") {
        return Text::tr("Outside or unlimited");
    }
    return kind.empty() || kind == "single" ? Text::tr("One at a time") : toText(kind);
}

} // namespace gantry
