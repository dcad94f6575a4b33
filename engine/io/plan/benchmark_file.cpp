#include "engine/io/plan/benchmark_file.h"

#include "engine/model/plan_limits.h"

#include <charconv>
#include <cmath>
#include <deque>

namespace gantry {
namespace {

struct Word {
    std::string_view text;
    int line = 0;
};

/// Ends the reading of one layout. The further it got, the likelier the file was meant to have that layout.
struct Misfit {
    std::size_t position = 0;
    int line = 0;
    Message cause;
};

std::optional<double> numberIn(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() && std::isfinite(value) ? std::optional(value)
                                                                                            : std::nullopt;
}

/// Walks through the words of a text, past its comments. A copy goes on from the same place.
class Words {
public:
    /// Stops at the header. What stands before that is a title.
    explicit Words(const QByteArray& text) : rest_(text.constData(), text.size()) {
        constexpr int kMostTitleLines = 200;
        fetch();
        while (headerSize_ == 0 && !atEnd() && next_.line <= kMostTitleLines) {
            const Words line = *this;
            const bool numeric = numberIn(take()) && !atLineEnd() && numberIn(take());
            finishLine();
            // The third number, the mean count of options, is not needed and may have a decimal comma.
            if (const std::size_t count = taken_ - line.taken_; numeric && count <= 3) {
                *this = line;
                headerSize_ = count;
            }
        }
    }

    /// 0 if there is no header.
    [[nodiscard]] std::size_t headerSize() const { return headerSize_; }
    [[nodiscard]] bool atEnd() const { return next_.text.empty(); }
    [[nodiscard]] bool atLineEnd() const { return atEnd() || next_.line != takenLine_; }

    void finishLine() {
        while (!atLineEnd()) {
            take();
        }
    }

    /// Passes the "-1 -1" with which a job's line may end. False if that does not come next.
    bool skipEndMark() {
        if (atLineEnd() || next_.text != "-1") {
            return false;
        }
        Words after = *this;
        after.take();
        const bool isMark = !after.atLineEnd() && after.take() == "-1";
        *this = isMark ? after : *this;
        return isMark;
    }

    /// A fault in the word that was read last.
    [[nodiscard]] Misfit misfit(Message cause) const { return {taken_, takenLine_, std::move(cause)}; }

    double number() {
        if (atEnd()) {
            throw misfit(message("the file ends before its last job does"));
        }
        const std::string_view text = take();
        const auto value = numberIn(text);
        if (!value || *value < 0) {
            throw misfit(message("\"%1\" is not a number from 0 up", text.substr(0, 40)));
        }
        return *value;
    }

    /// `refusal` is told the number found and the range.
    int whole(int least, int most, const Message& refusal) {
        const double value = number();
        if (value < least || value > most || value != std::floor(value)) {
            throw misfit(message(refusal.pattern, value, least, most));
        }
        return static_cast<int>(value);
    }

    void expectEnd(int jobs) {
        if (!atEnd()) {
            take();
            throw misfit(message("the file goes on after its last job; its header announces %1", jobs));
        }
    }

private:
    static bool isLineBreak(char sign) { return sign == '\n' || sign == '\r'; }
    static bool isSpace(char sign) { return sign == ' ' || (sign >= '\t' && sign <= '\r') || sign == '\x1a'; }

    [[nodiscard]] bool atComment() const {
        const char sign = rest_.front();
        return sign < '0' && (sign == '#' || sign == '%' || rest_.starts_with("//") || rest_.starts_with("+++"));
    }

    std::string_view take() {
        const std::string_view text = next_.text;
        takenLine_ = next_.line;
        ++taken_;
        fetch();
        return text;
    }

    void fetch() {
        for (bool inComment = false; !rest_.empty(); rest_.remove_prefix(1)) {
            if (isLineBreak(rest_.front())) {
                next_.line += rest_.starts_with("\r\n") ? 0 : 1;
                inComment = false;
            } else if (!inComment && !isSpace(rest_.front())) {
                inComment = atComment();
                if (!inComment) {
                    break;
                }
            }
        }
        const char* begin = rest_.data();
        while (!rest_.empty() && !isSpace(rest_.front()) && !atComment()) {
            rest_.remove_prefix(1);
        }
        next_.text = {begin, rest_.data()};
    }

    std::string_view rest_;
    Word next_{.line = 1};
    std::size_t taken_ = 0;
    int takenLine_ = 0;
    std::size_t headerSize_ = 0;
};

enum class Layout { Flexible, JobShop, WrappedJobShop };

/// Reads the words as one layout, or throws a Misfit. It gathers bare numbers, and makes a plan only of a file that
/// fits.
class LayoutReader {
public:
    LayoutReader(const Words& words, Layout layout) : words_(words), layout_(layout) {}

    Plan read() {
        const int jobs = words_.whole(1, limits::kOperations, message("%1 jobs are outside the limits of %2 to %3"));
        machines_ = words_.whole(1, limits::kMachines, message("%1 machines are outside the limits of %2 to %3"));
        words_.finishLine();
        for (int job = 0; job < jobs; ++job) {
            readJob();
        }
        words_.expectEnd(jobs);
        return makePlan();
    }

private:
    void readJob() {
        const int steps =
            layout_ == Layout::Flexible
                ? words_.whole(1, limits::kOperations, message("%1 operations are outside the limits of %2 to %3"))
                : machines_;
        int& read = stepCounts_.emplace_back();
        do {
            readOperation();
            ++read;
        } while (layout_ == Layout::JobShop ? !words_.skipEndMark() && !words_.atLineEnd() : read < steps);
        if (!words_.atLineEnd() && layout_ != Layout::Flexible) {
            throw words_.misfit(message("the line goes on after its job's last operation"));
        }
    }

    void readOperation() {
        const int options = layout_ == Layout::Flexible
                                ? words_.whole(1, machines_, message("an operation has %1 machines, not %2 to %3"))
                                : 1;
        optionCounts_.push_back(options);
        for (int option = 0; option < options; ++option) {
            times_.push_back(readOption());
        }
        if (optionCounts_.size() > limits::kOperations) {
            throw words_.misfit(message("there are more than the limit of %1 operations", limits::kOperations));
        }
        if (times_.size() > limits::kOptions) {
            throw words_.misfit(message("there are more than the limit of %1 choices of machine", limits::kOptions));
        }
    }

    double readOption() {
        const int machine = words_.whole(seenLast_ ? 1 : 0, machines_ - (seenZero_ ? 1 : 0),
                                         message("machine %1 is not one of %2 to %3"));
        seenZero_ = seenZero_ || machine == 0;
        seenLast_ = seenLast_ || machine == machines_;
        machineNumbers_.push_back(machine);
        if (layout_ == Layout::JobShop && words_.atLineEnd()) {
            throw words_.misfit(message("machine %1 has no time after it", machine));
        }
        return words_.number();
    }

    [[nodiscard]] Plan makePlan() const {
        Plan plan;
        for (int machine = 1; machine <= machines_; ++machine) {
            plan.machines.push_back({.id = "M" + std::to_string(machine)});
        }
        const int first = seenLast_ || (!seenZero_ && layout_ == Layout::Flexible) ? 1 : 0;
        auto optionCount = optionCounts_.begin();
        auto number = machineNumbers_.begin();
        auto time = times_.begin();
        for (const int steps : stepCounts_) {
            PlanJob& job = plan.jobs.emplace_back(PlanJob{"J" + std::to_string(plan.jobs.size() + 1)});
            for (int step = 1; step <= steps; ++step) {
                job.operations.push_back({std::to_string(step), std::vector<PlanOption>(*optionCount++)});
                for (PlanOption& option : job.operations.back().options) {
                    option = {plan.machines[*number++ - first].id, *time++};
                }
            }
        }
        return plan;
    }

    Words words_;
    Layout layout_;
    int machines_ = 0;
    std::deque<int> stepCounts_;
    std::deque<int> optionCounts_;
    std::deque<int> machineNumbers_;
    std::deque<double> times_;
    bool seenZero_ = false;
    bool seenLast_ = false;
};

} // namespace

bool looksLikeBenchmark(const QByteArray& text) {
    return Words(text.left(1 << 16)).headerSize() > 0;
}

Loaded<Plan> readBenchmark(const QByteArray& text, const QString& suffix) {
    const Words words(text);
    if (words.headerSize() == 0) {
        return {{}, fileError(message("it has no line with the numbers of jobs and machines"))};
    }
    std::vector layouts{Layout::JobShop, Layout::WrappedJobShop};
    const bool likelyFlexible = suffix == "fjs" || (words.headerSize() == 3 && suffix != "jsp");
    layouts.insert(likelyFlexible ? layouts.begin() : layouts.end(), Layout::Flexible);
    Misfit furthest;
    for (const Layout layout : layouts) {
        try {
            return {LayoutReader(words, layout).read(), {}};
        } catch (const Misfit& misfit) {
            if (misfit.position > furthest.position) {
                furthest = misfit;
            }
        }
    }
    return {{}, {{{Section::File, message("line %1", furthest.line)}, furthest.cause}}};
}

} // namespace gantry
