#include "engine/io/json/json_outline.h"

#include "engine/io/plan/plan_file.h"
#include "engine/io/result_file.h"
#include "engine/model/plan_limits.h"

#include <charconv>

namespace gantry {
namespace {

class Outliner {
public:
    explicit Outliner(const QByteArray& text) : next_(text.begin()), end_(text.end()) {}

    JsonOutline run() {
        char previous = 0;
        while (next_ != end_ && outline_.nesting <= limits::kNesting) {
            if (const char sign = *next_++; static_cast<unsigned char>(sign) > ' ') {
                take(sign, previous);
                previous = sign;
            }
        }
        outline_.values = std::accumulate(entries_.begin(), entries_.end(), std::size_t{0});
        outline_.plan = {entries_[Machines], entries_[Jobs], entries_[Operations], entries_[Options]};
        return outline_;
    }

private:
    /// The object or list that the pass is in.
    enum Scope { Outside, Root, Machines, Jobs, Job, Operations, Operation, Options, Other, kScopes };

    void take(char sign, char previous) {
        if (sign == '"') {
            (previous == ':' ? text_ : key_) = takeString();
        }
        if (previous == ':' && scopes_[depth_] == Root) {
            noteRootValue(sign);
        }
        if (sign == ',') {
            ++entries_[scopes_[depth_]];
        } else if (sign == '{' || sign == '[') {
            scopes_[depth_ + 1] = innerScope();
            outline_.nesting = std::max(outline_.nesting, ++depth_);
        } else if ((sign == '}' || sign == ']') && depth_ > 0) {
            entries_[scopes_[depth_--]] += previous == '{' || previous == '[' ? 0 : 1;
        }
    }

    std::string_view takeString() {
        const char* begin = next_;
        while (next_ != end_ && *next_ != '"') {
            next_ += *next_ == '\\' && end_ - next_ > 1 ? 2 : 1;
        }
        const std::string_view text(begin, next_);
        next_ += next_ == end_ ? 0 : 1;
        return text;
    }

    /// The first of each counts, since a lost brace can bring those of the saved runs to the top.
    void noteRootValue(char sign) {
        if (key_ == "format" && sign == '"' && outline_.format.empty()) {
            outline_.format = text_;
        } else if (key_ == "version" && sign != '"' && outline_.version == 0) {
            std::from_chars(next_ - 1, end_, outline_.version);
        }
    }

    [[nodiscard]] Scope innerScope() const {
        switch (scopes_[depth_]) {
        case Outside:
            return Root;
        case Root:
            if (key_ == "machines") {
                return Machines;
            }
            return key_ == "jobs" ? Jobs : Other;
        case Jobs:
            return Job;
        case Job:
            return key_ == "operations" ? Operations : Other;
        case Operations:
            return Operation;
        case Operation:
            return key_ == "options" ? Options : Other;
        default:
            return Other;
        }
    }

    const char* next_;
    const char* end_;
    std::string_view key_;
    std::string_view text_;
    std::array<Scope, limits::kNesting + 2> scopes_{Outside};
    std::size_t depth_ = 0;
    std::array<std::size_t, kScopes> entries_{};
    JsonOutline outline_;
};

/// 0 for a format that is not Gantry's.
int newestVersionOf(const std::string& format) {
    if (format == kPlanFormat) {
        return kPlanVersion;
    }
    return format == kResultFormat ? kResultVersion : 0;
}

} // namespace

bool beginsAsJson(const QByteArray& utf8) {
    return QByteArrayView(utf8).trimmed().startsWith('{');
}

JsonOutline outlineOf(const QByteArray& utf8) {
    return Outliner(utf8).run();
}

bool isFromNewerGantry(const JsonOutline& outline) {
    const int newest = newestVersionOf(outline.format);
    return newest > 0 && outline.version >= newest + 1;
}

Message newerVersionError(double version, int newest) {
    return message("it has format version %1 and needs a newer Gantry; this one reads up to version %2", version,
                   newest);
}

Diagnostics checkOutline(const JsonOutline& outline) {
    if (isFromNewerGantry(outline)) {
        return fileError(newerVersionError(outline.version, newestVersionOf(outline.format)));
    }
    if (outline.nesting > limits::kNesting) {
        return fileError(message("it is nested deeper than the limit of %L1 levels", limits::kNesting));
    }
    PlanSize size = outline.format == kPlanFormat ? outline.plan : PlanSize();
    size.machines = size.machines > limits::kMachinesToOpen ? size.machines : 0;
    if (Diagnostics errors = checkSize(size); !errors.empty()) {
        return errors;
    }
    return outline.values > limits::kJsonValues
               ? fileError(message("it has more than the limit of %L1 values", limits::kJsonValues))
               : Diagnostics();
}

} // namespace gantry
