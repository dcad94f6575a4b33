#include "app/cli/shared_flags.h"

#include "app/cli/summary.h"
#include "engine/io/import/conventions.h"

namespace gantry::cli {
namespace {

void readObjectives(const std::vector<std::string>& names, Settings& settings) {
    for (const std::string& name : names) {
        const std::optional<Objective> objective = findObjective(CLI::detail::trim_copy(name));
        if (!objective) {
            throw CLI::ValidationError("--objectives",
                                       "there is no " + name + "; choose among " + objectivesText(kObjectives));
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

} // namespace

void addReadingFlags(CLI::App& command, PlanSource& source) {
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

void addSearchFlags(CLI::App& command, Settings& settings) {
    using Texts = std::vector<std::string>;
    command
        .add_option_function<Texts>(
            "--objectives", [&](const Texts& names) { readObjectives(names, settings); },
            "One to three of " + objectivesText(kObjectives) + " (tardiness with due dates, or else makespan)")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("A,B,C");
    command.add_option("--time", settings.seconds, "End after this wall time (auto: 10)")->type_name("SECONDS");
    command.add_option("--generations", settings.generations, "End after this many generations")->type_name("N");
    command.add_option("--evaluations", settings.evaluations, "End after this many decodings or moves")->type_name("N");
    command.add_option("--target", settings.target, "End when the first objective reaches this")->type_name("VALUE");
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
}

} // namespace gantry::cli
