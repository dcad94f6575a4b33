#include "app/cli/commands.h"
#include "engine/io/plan_formats.h"
#include "engine/io/tables/conventions.h"
#include "engine/solver/solver.h"
#include "ui/report/export.h"

#include <CLI/CLI.hpp>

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

std::string objectiveNames() {
    std::vector<std::string> names;
    names.reserve(kObjectives.size());
    for (const Objective objective : kObjectives) {
        names.emplace_back(objectiveName(objective));
    }
    return listText(names);
}

void readObjectives(const std::vector<std::string>& names, Settings& settings) {
    for (const std::string& name : names) {
        const std::optional<Objective> objective = findObjective(CLI::detail::trim_copy(name));
        if (!objective) {
            throw CLI::ValidationError("--objectives", "there is no " + name + "; choose among " + objectiveNames());
        }
        settings.objectives.push_back(*objective);
    }
}

void readParameters(const std::vector<std::string>& assignments, Settings& settings) {
    for (const std::string& assignment : assignments) {
        const std::size_t sign = assignment.find('=');
        const QString text =
            QString::fromStdString(sign == std::string::npos ? "" : assignment.substr(sign + 1)).toLower();
        bool readable = true;
        const double value = text == "on" || text == "true"     ? 1
                             : text == "off" || text == "false" ? 0
                                                                : text.toDouble(&readable);
        if (!readable) {
            throw CLI::ValidationError("--set", assignment + " is not of the form PARAMETER=NUMBER");
        }
        settings.parameters[assignment.substr(0, sign)] = value;
    }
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

constexpr const char* kSpreadsheetGroup = "Reading a spreadsheet";

template <typename Infos>
std::string keysOf(const Infos& infos, const char* separator) {
    return CLI::detail::join(
        infos, [](const auto& info) { return std::string(info.key); }, separator);
}

void addTopic(CLI::App& command, const tables::TopicInfo& topic, tables::Answers& answers) {
    const std::string flag = std::string("--") + topic.key;
    const std::string form = topic.answers.empty() ? topic.example : keysOf(topic.answers, "|");
    const auto read = [&answers, &topic, flag, form](const std::string& given) {
        const std::string answer = topic.answers.empty() ? given : CLI::detail::to_lower(given);
        if (!tables::isValidAnswer(topic.topic, answer)) {
            throw CLI::ValidationError(flag, given + " is not a value such as " + form);
        }
        answers[topic.topic] = answer;
    };
    command.add_option_function<std::string>(flag, read, topic.title)->type_name(form)->group(kSpreadsheetGroup);
}

/// A flag that may be repeated, and whose values Choice::parse() reads.
template <typename Choice>
void addChoices(CLI::App& command, const std::string& flag, const std::string& form, const std::string& help,
                std::vector<Choice>& choices) {
    const auto read = [=, &choices](const std::vector<std::string>& texts) {
        for (const std::string& text : texts) {
            const std::optional<Choice> choice = Choice::parse(QString::fromStdString(text));
            if (!choice) {
                throw CLI::ValidationError(flag, message("%1 is not of the form %2. %3", text, form, help).text());
            }
            choices.push_back(*choice);
        }
    };
    command.add_option_function<std::vector<std::string>>(flag, read, help)
        ->allow_extra_args(false)
        ->type_name(form)
        ->group(kSpreadsheetGroup);
}

void addPlanSource(CLI::App& command, PlanSource& source) {
    command.add_option("FILE", source.path, "A plan: .gantry, .xlsx, .csv, .tsv, or a .fjs or .jsp benchmark")
        ->required();
    command.add_option("--into", source.into, "Take this plan, with its orders updated from FILE")
        ->type_name("PLAN")
        ->group(kSpreadsheetGroup);
    command.add_option("--with", source.with, "Read this file's sheets too; may be repeated")
        ->allow_extra_args(false)
        ->type_name("FILE")
        ->group(kSpreadsheetGroup);
    command.add_option("--header-row", source.headerRow, "The row with the headers")
        ->check(CLI::Range(1, 1'000'000).description(""))
        ->type_name("N")
        ->group(kSpreadsheetGroup);
    addChoices(command, "--sheet", "NAME=KIND[:HEADER_ROW]", "KIND is one of " + keysOf(tables::allRoles(), ", "),
               source.sheets);
    addChoices(command, "--column", "[SHEET!]COLUMN=FIELD[:UNIT]",
               "COLUMN is a header or a letter, UNIT is s, min, h or d, and FIELD is one of " +
                   keysOf(tables::allFields(), ", "),
               source.columns);
    for (const tables::TopicInfo& topic : tables::allTopics()) {
        addTopic(command, topic, source.answers);
    }
}

class Arguments {
public:
    Arguments() {
        app_.set_version_flag("--version", "gantry-cli " GANTRY_VERSION);
        app_.require_subcommand(0, 1);
        app_.footer("Exit status: 0 done, 1 the input was refused or a check failed, 2 wrong usage.");
        addSolve(*app_.add_subcommand("solve", "Search for a schedule; Ctrl-C keeps the best so far"));
        addCheck(*app_.add_subcommand("check", "Check a plan and, if one is given, a result against it"));
        addConvert(*app_.add_subcommand("convert", "Save a plan in another format"));
        addTemplate(*app_.add_subcommand("template", "Write an empty spreadsheet to fill in"));
        addExport(*app_.add_subcommand("export", "Save a result's schedule as a chart or a table"));
        addExplain(*app_.add_subcommand("explain", "Say why orders are late, and what each operation waited for"));
        addAlgorithms(*app_.add_subcommand("algorithms", "List the algorithms with their parameters"));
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
        using Texts = std::vector<std::string>;
        Settings& settings = request_.settings;
        addPlanSource(command, request_.plan);
        command.add_option("--algorithm", settings.algorithm, "One of " + listText(algorithmNames()))
            ->type_name("NAME");
        command
            .add_option_function<Texts>(
                "--objectives", [&](const Texts& names) { readObjectives(names, settings); },
                "One to three of " + objectiveNames() + " (tardiness with due dates, or else makespan)")
            ->delimiter(',')
            ->allow_extra_args(false)
            ->type_name("A,B,C");
        command.add_option("--time", settings.seconds, "End after this wall time (auto: 10)")->type_name("SECONDS");
        command.add_option("--generations", settings.generations, "End after this many generations")->type_name("N");
        command.add_option("--evaluations", settings.evaluations, "End after this many decodings or moves")
            ->type_name("N");
        command.add_option("--target", settings.target, "End when the first objective reaches this")
            ->type_name("VALUE");
        command.add_option("--threads", settings.threads, "Threads for auto (one for each core)")->type_name("N");
        command.add_option("--seed", settings.seed, "Seed of the random numbers (1)")->type_name("N");
        command.add_option("--front-size", settings.frontSize, "The most schedules for several objectives (200)")
            ->type_name("N");
        command
            .add_option_function<Texts>(
                "--set", [&](const Texts& assignments) { readParameters(assignments, settings); },
                "Set a parameter that `gantry-cli algorithms` lists; may be repeated")
            ->allow_extra_args(false)
            ->type_name("PARAMETER=VALUE");
        command.add_option("--from", request_.from, "Start from this result, even if the plan has changed since")
            ->type_name("RESULT.json");
        command.add_option("--output", request_.output, "Write the result file")->type_name("RESULT.json");
        command.callback([this] {
            if (const std::vector<Message> refusals = checkSettings(request_.settings); !refusals.empty()) {
                throw CLI::ValidationError(CLI::detail::join(refusals, std::mem_fn(&Message::text), "\n"));
            }
            status_ = solveCommand(request_);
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
        command.add_option("RESULT", source_.result, "A result file for that plan")->required();
        command.add_option("--schedule", source_.number, "Which of the result's schedules (1)")
            ->check(CLI::Range(1, 1'000'000).description(""))
            ->type_name("N");
    }

    void addExport(CLI::App& command) {
        std::vector<std::string> suffixes;
        for (const ExportFormat& format : exportFormats()) {
            suffixes.push_back(std::string(".") + format.suffix);
        }
        addScheduleSource(command);
        command.add_option("OUT", output_, "The file to write")->required()->check(endsInOneOf(suffixes));
        command.callback([this] { status_ = exportCommand(source_, output_); });
    }

    void addExplain(CLI::App& command) {
        addScheduleSource(command);
        command.add_option("--order", order_, "Explain this order alone, late or not, with its whole chain")
            ->type_name("ID");
        command.add_flag("--brief", brief_, "Leave out the table of all operations");
        command.callback([this] { status_ = explainCommand(source_, order_, !brief_); });
    }

    void addAlgorithms(CLI::App& command) {
        command.add_option("NAME", algorithm_, "Only this one")->check(CLI::IsMember(algorithmNames()));
        command.callback([this] { status_ = algorithmsCommand(algorithm_); });
    }

    CLI::App app_{"Schedules the orders of a job shop.", "gantry-cli"};
    SolveRequest request_;
    ScheduleSource source_;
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
