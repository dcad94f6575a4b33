#include "app/cli/commands.h"
#include "app/cli/headless_application.h"
#include "app/cli/shared_flags.h"
#include "engine/io/plan_formats.h"
#include "engine/solver/solver.h"
#include "ui/common/text/language.h"
#include "ui/report/export.h"

#include <iostream>

namespace gantry::cli {
namespace {

std::vector<std::string> algorithmNames() {
    std::vector<std::string> names;
    for (const Algorithm& algorithm : algorithms()) {
        names.emplace_back(algorithm.name);
    }
    return names;
}

/// Refuses a file name that does not end in one of the suffixes.
CLI::Validator endsInOneOf(const std::vector<std::string>& suffixes) {
    const auto check = [suffixes](const std::string& path) {
        const std::string lower = CLI::detail::to_lower(path);
        const bool known =
            std::ranges::any_of(suffixes, [&](const std::string& suffix) { return lower.ends_with(suffix); });
        return known ? "" : path + " must end in one of " + listText(suffixes);
    };
    return {check, CLI::detail::join(suffixes, "|")};
}

void addPlanSource(CLI::App& command, PlanSource& source) {
    command.add_option("FILE", source.path, "A plan: .gantry, .xlsx, .csv, .tsv, or a .fjs or .jsp benchmark")
        ->required();
    addReadingFlags(command, source);
}

void addExportFlag(CLI::App& command, const ExportFlag& flag, ExportChoices& choices) {
    constexpr std::array kGroups{"For PDF", "For PDF, SVG and PNG", "For every format"};
    const auto keep = [&choices, &flag](const std::string& value) { choices[flag.name] = value; };
    const auto switchOn = [keep] { keep({}); };
    CLI::Option* option =
        flag.form == nullptr
            ? command.add_flag_callback(flag.name, switchOn, flag.help)
            : command.add_option_function<std::string>(flag.name, keep, flag.help)->type_name(flag.form);
    option->group(kGroups[static_cast<std::size_t>(flag.upTo)]);
}

void refuseUsage(const std::vector<Message>& refusals) {
    if (!refusals.empty()) {
        throw CLI::ValidationError(CLI::detail::join(refusals, std::mem_fn(&Message::text), "\n"));
    }
}

class Arguments {
public:
    Arguments() {
        app_.set_version_flag("--version", "gantry-cli " GANTRY_VERSION);
        app_.require_subcommand(0, 1);
        app_.footer("Exit status: 0 done, 1 the input was refused or a check failed, 2 wrong usage.");
        addSolve(*app_.add_subcommand("solve", "Search for a schedule; Ctrl-C keeps the best so far"));
        addCompare(
            *app_.add_subcommand("compare", "Compare algorithms over several seeds; Ctrl-C keeps the finished runs"));
        addCheck(*app_.add_subcommand("check", "Check a plan and, if one is given, a result against it"));
        addConvert(*app_.add_subcommand("convert", "Save a plan in another format"));
        addTemplate(*app_.add_subcommand("template", "Write an empty spreadsheet to fill in"));
        addExport(*app_.add_subcommand("export", "Save a result's schedule as pages, a picture or a table"));
        addExplain(*app_.add_subcommand("explain", "Say why orders are late, and what each operation waited for"));
        addAlgorithms(*app_.add_subcommand("algorithms", "List the algorithms with their parameters"));
        for (CLI::App* command : app_.get_subcommands({})) {
            addLanguage(*command);
        }
    }

    int run(int argc, char** argv) {
        try {
            app_.parse(argc, argv);
        } catch (const CLI::ParseError& error) {
            return app_.exit(error) == 0 ? kDone : kWrongUsage;
        }
        if (app_.get_subcommands().empty()) {
            std::cerr << app_.help();
            return kWrongUsage;
        }
        return status_;
    }

private:
    void addSolve(CLI::App& command) {
        Settings& settings = request_.settings;
        addPlanSource(command, request_.plan);
        command.add_option("--algorithm", settings.algorithm, "One of " + listText(algorithmNames()))
            ->type_name("NAME");
        addSearchFlags(command, settings);
        command.add_option("--from", request_.from, "Start from this result, even if the plan has changed since")
            ->type_name("RESULT.json");
        command.add_option("--output", request_.output, "Write the result file")->type_name("RESULT.json");
        command.callback([this] {
            refuseUsage(checkSettings(request_.settings));
            status_ = solveCommand(request_);
        });
    }

    void addCompare(CLI::App& command) {
        Experiment& experiment = comparison_.experiment;
        command.add_option("FILE", comparison_.files, "One or more plans")->required();
        command.add_option("--algorithms", experiment.algorithms, "Among " + listText(algorithmNames()))
            ->required()
            ->delimiter(',')
            ->allow_extra_args(false)
            ->type_name("A,B");
        command
            .add_option("--seeds", experiment.seeds, "Runs of each algorithm, with seeds counting up from --seed (5)")
            ->type_name("N");
        addSearchFlags(command, experiment.settings);
        command.add_option("--from", comparison_.from, "Start every run from this result")->type_name("RESULT.json");
        command
            .add_option("--best", comparison_.best,
                        "Take gaps from this known value, one for each file (the best found)")
            ->delimiter(',')
            ->allow_extra_args(false)
            ->type_name("VALUE");
        command.add_option("--output", comparison_.output, "Write a row for each plan and algorithm")
            ->check(endsInOneOf({".csv"}).description(""))
            ->type_name("TABLE.csv");
        command.add_option("--runs", comparison_.runsOutput, "Write a row for each run")
            ->check(endsInOneOf({".csv"}).description(""))
            ->type_name("RUNS.csv");
        addReadingFlags(command, comparison_.reading);
        command.callback([this] {
            refuseUsage(checkComparison(comparison_));
            status_ = compareCommand(comparison_);
        });
    }

    void addCheck(CLI::App& command) {
        addPlanSource(command, source_.plan);
        command.add_option("RESULT", source_.result, "A result file for that plan");
        command.callback([this] { status_ = checkCommand(source_.plan, source_.result); });
    }

    void addConvert(CLI::App& command) {
        std::vector<std::string> suffixes;
        for (const PlanFormat& format : planFormats()) {
            if (format.write != nullptr) {
                suffixes.push_back("." + format.suffixes.front().toStdString());
            }
        }
        addPlanSource(command, source_.plan);
        command.add_option("OUT", output_, "The file to write")->required()->check(endsInOneOf(suffixes));
        command.callback([this] { status_ = convertCommand(source_.plan, output_); });
    }

    void addTemplate(CLI::App& command) {
        command.add_option("OUT", output_, "The file to write")->required()->check(endsInOneOf({".xlsx", ".csv"}));
        command.callback([this] { status_ = templateCommand(output_); });
    }

    void addScheduleSource(CLI::App& command) {
        addPlanSource(command, source_.plan);
        command.add_option("RESULT", source_.result, "A result file for that plan; without one, a run saved in FILE");
        command.add_option("--run", source_.run, "Which of FILE's runs (the one that was shown when it was saved)")
            ->type_name("NAME");
        command
            .add_option("--schedule", source_.number,
                        "Which of several schedules (a result's first, or a run's chosen one)")
            ->check(CLI::Range(1, 1'000'000).description(""))
            ->type_name("N");
    }

    void addExport(CLI::App& command) {
        std::vector<std::string> suffixes;
        for (const ExportFormat& format : exportFormats()) {
            suffixes.push_back(std::string(".") + format.suffix);
        }
        addScheduleSource(command);
        command.add_option("OUT", output_, "The file to write, which is required: " + listText(suffixes));
        for (const ExportFlag& flag : exportFlags()) {
            addExportFlag(command, flag, exportChoices_);
        }
        command.callback([this, suffixes] {
            // With two names, the second is OUT.
            if (output_.empty()) {
                std::swap(output_, source_.result);
            }
            if (output_.empty()) {
                throw CLI::RequiredError("OUT");
            }
            if (const std::string refusal = endsInOneOf(suffixes)(output_); !refusal.empty()) {
                throw CLI::ValidationError("OUT", refusal);
            }
            refuseUsage(checkScheduleSource(source_));
            status_ = exportCommand(source_, output_, exportChoices_);
        });
    }

    void addExplain(CLI::App& command) {
        addScheduleSource(command);
        command.add_option("--order", order_, "Explain this order alone, late or not, with its whole chain")
            ->type_name("ID");
        command.add_flag("--brief", brief_, "Leave out the table of all operations");
        command.callback([this] {
            refuseUsage(checkScheduleSource(source_));
            status_ = explainCommand(source_, order_, !brief_);
        });
    }

    void addAlgorithms(CLI::App& command) {
        command.add_option("NAME", algorithm_, "Only this one")->check(CLI::IsMember(algorithmNames()));
        command.callback([this] { status_ = algorithmsCommand(algorithm_); });
    }

    /// Only on request, never after the system's locale, since scripts read the output.
    void addLanguage(CLI::App& command) {
        const std::string codes = languageCodes().join(", ").toStdString();
        const auto apply = [this, codes](const std::string& code) {
            const Language* language = findLanguage(QString::fromStdString(code));
            if (language == nullptr) {
                throw CLI::ValidationError("--language", "must be one of " + codes);
            }
            application_.emplace();
            applyLanguage(*language);
        };
        command.add_option_function<std::string>("--language", apply, "For pages, charts and problems: " + codes)
            ->type_name("CODE");
    }

    std::optional<HeadlessApplication> application_;
    CLI::App app_{"Schedules the orders of a job shop.", "gantry-cli"};
    SolveRequest request_;
    CompareRequest comparison_;
    ScheduleSource source_;
    ExportChoices exportChoices_;
    std::string output_;
    std::string algorithm_;
    std::string order_;
    bool brief_ = false;
    ExitStatus status_ = kDone;
};

} // namespace

int runCommandLine(int argc, char** argv) {
    return Arguments().run(argc, argv);
}

} // namespace gantry::cli
