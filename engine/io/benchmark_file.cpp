#include "engine/io/benchmark_file.h"

#include "engine/io/zones.h"
#include "engine/model/plan_limits.h"

#include <charconv>
#include <cmath>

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

/// The words from the header on, without comments. What stands before the header is a title.
class Words {
public:
    explicit Words(const QByteArray& text) {
        std::string_view rest(text.constData(), text.size());
        for (int line = 1; !rest.empty() && (line <= kMostTitleLines || !words_.empty()); ++line) {
            const std::size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
            addLine(rest.substr(0, end), line);
            rest.remove_prefix(std::min(rest.size(), end + (rest.substr(end).starts_with("\r\n") ? 2 : 1)));
        }
    }

    [[nodiscard]] std::size_t headerSize() const { return headerSize_; }
    [[nodiscard]] bool atEnd() const { return next_ == words_.size(); }
    [[nodiscard]] bool atLineEnd() const { return atEnd() || words_[next_].line != words_[next_ - 1].line; }
    void seek(std::size_t position) { next_ = position; }

    /// A fault in the word that was read last.
    [[nodiscard]] Misfit misfit(Message cause) const { return {next_, words_[next_ - 1].line, std::move(cause)}; }

    double number() {
        if (atEnd()) {
            throw misfit(message("the file ends before its last job does"));
        }
        const std::string_view text = words_[next_++].text;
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
            ++next_;
            throw misfit(message("the file goes on after the %1 jobs that its header announces", jobs));
        }
    }

private:
    static constexpr int kMostTitleLines = 200;

    void addLine(std::string_view text, int line) {
        constexpr std::string_view kSpaces = " \t\f\v\x1a";
        text = text.substr(0, std::min({text.find_first_of("#%"), text.find("//"), text.find("+++")}));
        for (std::size_t begin = text.find_first_not_of(kSpaces); begin != std::string_view::npos;) {
            const std::size_t end = text.find_first_of(kSpaces, begin);
            words_.push_back({text.substr(begin, end - begin), line});
            begin = text.find_first_not_of(kSpaces, end);
        }
        if (headerSize_ > 0) {
            return;
        }
        // The third number, the mean count of options, is not needed and may have a decimal comma.
        if ((words_.size() == 2 || words_.size() == 3) && numberIn(words_[0].text) && numberIn(words_[1].text)) {
            headerSize_ = words_.size();
        } else {
            words_.clear();
        }
    }

    std::vector<Word> words_;
    std::size_t headerSize_ = 0;
    std::size_t next_ = 0;
};

enum class Layout { Flexible, JobShop, WrappedJobShop };

/// Reads the words as one layout, or throws a Misfit.
class LayoutReader {
public:
    LayoutReader(Words& words, Layout layout) : words_(words), layout_(layout) {}

    Plan read() {
        words_.seek(0);
        const int jobs = words_.whole(1, limits::kOperations, message("%1 jobs are outside the limits of %2 to %3"));
        machines_ = words_.whole(1, limits::kMachines, message("%1 machines are outside the limits of %2 to %3"));
        words_.seek(words_.headerSize());
        for (int job = 1; job <= jobs; ++job) {
            plan_.jobs.push_back({.id = "J" + std::to_string(job)});
            readJob();
        }
        words_.expectEnd(jobs);
        nameMachines();
        return std::move(plan_);
    }

private:
    void readJob() {
        const int steps =
            layout_ == Layout::Flexible
                ? words_.whole(1, limits::kOperations, message("%1 operations are outside the limits of %2 to %3"))
                : machines_;
        std::vector<PlanOperation>& operations = plan_.jobs.back().operations;
        do {
            operations.push_back({.id = std::to_string(operations.size() + 1)});
            const int options = layout_ == Layout::Flexible
                                    ? words_.whole(1, machines_, message("an operation has %1 machines, not %2 to %3"))
                                    : 1;
            for (int option = 0; option < options; ++option) {
                operations.back().options.push_back({.time = readOption()});
            }
        } while (layout_ == Layout::JobShop ? !words_.atLineEnd() : std::ssize(operations) < steps);
        if (!words_.atLineEnd() && layout_ != Layout::Flexible) {
            throw words_.misfit(message("the line goes on after its job's last operation"));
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

    void nameMachines() {
        for (int machine = 1; machine <= machines_; ++machine) {
            plan_.machines.push_back({.id = "M" + std::to_string(machine)});
        }
        const int first = seenLast_ || (!seenZero_ && layout_ == Layout::Flexible) ? 1 : 0;
        auto number = machineNumbers_.begin();
        for (PlanJob& job : plan_.jobs) {
            for (PlanOperation& operation : job.operations) {
                for (PlanOption& option : operation.options) {
                    option.machine = plan_.machines[*number++ - first].id;
                }
            }
        }
    }

    Words& words_;
    Layout layout_;
    Plan plan_;
    int machines_ = 0;
    std::vector<int> machineNumbers_;
    bool seenZero_ = false;
    bool seenLast_ = false;
};

bool hasMoreThanFjsHolds(const Problem& problem) {
    const auto isRicher = [&](const Operation& operation) {
        return operation.release > 0 || operation.wait > 0 || operation.machineLocked;
    };
    const auto isAssembly = [&](const Job& job) {
        return !problem.operations[job.operations.first].predecessors.empty();
    };
    return problem.hasSetups() || problem.hasClosedTime() || problem.hasDueDates() || !problem.transport.empty() ||
           problem.now > 0 || std::ranges::any_of(problem.operations, isRicher) ||
           std::ranges::any_of(problem.jobs, isAssembly);
}

} // namespace

bool looksLikeBenchmark(const QByteArray& text) {
    return Words(text.left(1 << 16)).headerSize() > 0;
}

Loaded<Plan> readBenchmark(const QByteArray& text, const QString& suffix) {
    Words words(text);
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

Loaded<QByteArray> writeFjs(const Plan& plan) {
    Compiled compiled = compilePlan(plan);
    if (!compiled.problem) {
        return {{}, std::move(compiled.diagnostics)};
    }
    const Problem& problem = *compiled.problem;
    const double meanOptions = static_cast<double>(problem.options.size()) / problem.operationCount();
    std::string text = std::to_string(problem.jobCount()) + " " + std::to_string(problem.machineCount()) + " " +
                       numberText(std::round(100 * meanOptions) / 100) + "\n";
    for (const Job& job : problem.jobs) {
        text += std::to_string(job.operations.count);
        for (const OperationId id : job.operations) {
            text += "  " + std::to_string(problem.operations[id].options.count);
            for (const OptionId option : problem.operations[id].options) {
                text += " " + std::to_string(problem.options[option].machine + 1) + " " +
                        numberText(problem.timebase.toUnits(problem.options[option].processing));
            }
        }
        text += "\n";
    }
    Diagnostics warnings;
    if (hasMoreThanFjsHolds(problem)) {
        warnings.push_back({Place{},
                            message("this format holds machines and processing times only, so setups, transport, "
                                    "calendars, dates, assemblies and locks are left out"),
                            Severity::Warning});
    }
    return {QByteArray::fromStdString(text), warnings};
}

} // namespace gantry
