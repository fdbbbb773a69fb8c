#include "app/arguments.h"

#include "app/commands.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"

#include <CLI/CLI.hpp>
#include <QFile>

#include <ranges>

namespace lopa {
namespace {

CLI::Option* addText(CLI::App& command, const std::string& name, QString& value, const std::string& help)
{
    return command.add_option_function<std::string>(
        name, [&value](const std::string& text) { value = QString::fromStdString(text); }, help);
}

/// It takes one value each time that it is given.
CLI::Option* addTexts(CLI::App& command, const std::string& name, QStringList& values,
                      const std::string& help)
{
    return command
        .add_option_function<std::vector<std::string>>(
            name,
            [&values](const std::vector<std::string>& texts) {
                std::ranges::transform(texts, std::back_inserter(values), QString::fromStdString);
            },
            help)
        ->allow_extra_args(false);
}

void addCommonOptions(CLI::App& command, Arguments& arguments)
{
    command
        .add_option_function<std::string>(
            "--format", [&arguments](const std::string& format) { arguments.json = format == "json"; },
            "How results are printed")
        ->check(CLI::IsMember({"table", "json"}));
    addText(command, "--today", arguments.today, "Take it to be 00:00 on this date, such as 2027-03-01");
}

CLI::App& addCommand(CLI::App& program, Arguments& arguments, const std::string& name, Run run,
                     const std::string& help)
{
    CLI::App& command = *program.add_subcommand(name, help);
    command.callback([&arguments, run] { arguments.run = run; });
    addCommonOptions(command, arguments);
    return command;
}

void addImportOptions(CLI::App& command, ImportArguments& import)
{
    const std::string group = "For spreadsheets and Open-PHA files";
    for (CLI::Option* each :
         {addText(command, "--sheet", import.sheet, "Its name or its number"),
          command.add_option("--heading-row", import.headingRow, "The first row of the headings")
              ->check(CLI::PositiveNumber),
          addTexts(command, "--map", import.map, "\"Heading=field\"; it may be repeated"),
          addTexts(command, "--confirm", import.confirmed,
                   "A guess that you have checked, by the key that the import gives; it may be repeated"),
          addText(command, "--credits", import.credits, "What columns of credits hold")
              ->check(CLI::IsMember({"pfd", "log", "rrf"})),
          addText(command, "--decimal", import.decimal, "The decimal mark")
              ->check(CLI::IsMember({"point", "comma"})),
          addText(command, "--encoding", import.encoding, "Of a text file, such as windows-1250"),
          addTexts(
              command, "--severity", import.severities,
              "What a severity means: S3=2 for a level, S3=1E-4, or \"same\" for the study's own levels"),
          addTexts(command, "--only-severity", import.onlySeverities,
                   "Take only the rows of these severities")
              ->delimiter(','),
          addTexts(command, "--only-ranking", import.onlyRankings, "Take only the rows of these rankings")
              ->delimiter(','),
          command.add_flag("--all-rows", import.allRows, "Take every row, whatever a flag column says")}) {
        each->group(group);
    }
}

CLI::App& onStudy(CLI::App& command, Arguments& arguments)
{
    addText(command, "STUDY", arguments.study,
            "A .lopa, .json, .csv, .tsv, .xlsx, .ods, .docx or .opha file; it is never changed")
        ->required();
    addImportOptions(command, arguments.import);
    addText(command, "--revision", arguments.revision, "Read this issued revision of the study");
    return command;
}

CLI::Option* addOutput(CLI::App& command, Arguments& arguments, const std::string& help)
{
    CLI::Option* output = addText(command, "-o,--output", arguments.output, help)->required();
    command.add_flag("--force", arguments.force, "Replace the output if it exists");
    return output;
}

void addReportOptions(CLI::App& command, ReportArguments& report)
{
    addText(command, "--preset", report.preset, "full, summary, review or worksheets");
    addTexts(command, "--with", report.with, "Sections to add, separated by commas")->delimiter(',');
    addTexts(command, "--without", report.without, "Sections to leave out")->delimiter(',');
    addText(command, "--paper", report.paper, "a4 or letter");
    addTexts(command, "--node", report.nodes, "Only the scenarios of this node; it may be repeated");
    addText(command, "--status", report.status, "Only the scenarios that are: all, met or not_met");
    addText(command, "--filter", report.filter, "Only the scenarios that have all of these words");
    addText(command, "--logo", report.logo, "A picture for the cover");
    addText(command, "--confidentiality", report.confidentiality, "A mark for every page");
    command.add_flag("--share-pages", report.sharePages, "Let short scenario sheets share a page");
}

void addVerdictCommands(CLI::App& program, Arguments& arguments)
{
    const auto add = [&](const std::string& name, Run run, const std::string& help) -> CLI::App& {
        CLI::App& command = onStudy(addCommand(program, arguments, name, run, help), arguments);
        addText(command, "TAG", arguments.tag, "A safeguard or an initiator")->required();
        command.add_flag("--initiator", arguments.initiator,
                         "Mean the initiator, if a safeguard has the same tag");
        return command;
    };
    CLI::App& bypass = add("bypass", runBypass, "Judge a bypass; exit 1 unless it is within limits");
    addText(bypass, "--start", arguments.start, "Site time, such as 2027-03-01T08:00; by default now");
    addText(bypass, "--hours", arguments.hours, "Its length");
    addText(bypass, "--end", arguments.until, "Its end, in place of --hours");
    CLI::Option* subsystem =
        addText(bypass, "--subsystem", arguments.subsystem, "Take out only one channel of this subsystem");
    addText(bypass, "--as", arguments.channelOut,
            "Whether that channel is removed, or forced to vote for a trip")
        ->check(CLI::IsMember({"removed", "tripped"}))
        ->needs(subsystem);
    subsystem->needs("--as");
    CLI::App& defer = add("defer", runDefer, "Judge putting off a test; exit 1 unless it is within limits");
    addText(defer, "--until", arguments.until, "The date by which it will be tested")->required();
}

void addExchangeCommands(CLI::App& program, Arguments& arguments)
{
    CLI::App& comments = onStudy(addCommand(program, arguments, "comments", runComments,
                                            "Print the comments, or take in those saved from a review copy"),
                                 arguments);
    CLI::Option* files =
        addTexts(comments, "FILES", arguments.files, "Files of comments to take in")->allow_extra_args();
    files->needs(addOutput(comments, arguments, "The study with them, as .lopa or .json")
                     ->required(false)
                     ->needs(files));

    CLI::App& sheet = onStudy(addCommand(program, arguments, "action-sheet", runActionSheet,
                                         "Write the open actions for their owners, or take in their answers"),
                              arguments);
    addTexts(sheet, "SHEETS", arguments.files, "Sheets that came back")->allow_extra_args();
    addText(sheet, "--owner", arguments.owner, "Write only this owner's");
    addOutput(sheet, arguments, "An .xlsx file; or with SHEETS, the study as .lopa or .json");

    CLI::App& merge = addCommand(program, arguments, "merge", runMerge,
                                 "Merge two copies of a study; exit 1 if they clash");
    addText(merge, "BASE", arguments.oldStudy, "The study as it was when the copies parted")->required();
    addText(merge, "OURS", arguments.study, "The copy that stays on a clash")->required();
    addText(merge, "THEIRS", arguments.otherStudy, "The other copy")->required();
    addOutput(merge, arguments, "A .lopa or .json file");
}

void addDecisionCommands(CLI::App& program, Arguments& arguments)
{
    onStudy(addCommand(program, arguments, "margins", runMargins, "Print what each result rests on"),
            arguments);
    onStudy(addCommand(program, arguments, "actions", runActions,
                       "Print what each recommendation is worth, and the cheapest way to close the gaps"),
            arguments);
    onStudy(addCommand(program, arguments, "evidence", runEvidence,
                       "Print what the plant has seen, against what the study assumes"),
            arguments);
    CLI::App& events = onStudy(addCommand(program, arguments, "events", runEventLog,
                                          "Take in a log of initiating events, demands and spurious trips"),
                               arguments);
    addTexts(events, "LOGS", arguments.files, "Spreadsheets with a row for each event")
        ->allow_extra_args()
        ->required();
    events.add_flag("--skip-unknown", arguments.skipUnknown,
                    "Leave out the rows whose tag the study does not have");
    addOutput(events, arguments, "The study with them, as .lopa or .json");
}

void addCommands(CLI::App& program, Arguments& arguments)
{
    onStudy(addCommand(program, arguments, "calc", runCalc, "Print the results"), arguments);
    CLI::App& convert =
        onStudy(addCommand(program, arguments, "convert", runConvert, "Import or export a study"), arguments);
    addOutput(convert, arguments, "A .lopa, .json, .csv or .xlsx file");
    addText(convert, "--into", arguments.into, "Add the spreadsheet to a copy of this study");
    CLI::App& report =
        onStudy(addCommand(program, arguments, "report", runReport, "Write the report"), arguments);
    addOutput(report, arguments, "A .pdf or .docx file, or a review copy as .html");
    addReportOptions(report, arguments.report);
    CLI::App& srs = onStudy(addCommand(program, arguments, "srs", runSpecification,
                                       "Write the safety requirements specification of SIFs"),
                            arguments);
    addTexts(srs, "TAGS", arguments.words, "The SIFs; by default all")->allow_extra_args();
    addOutput(srs, arguments, "A .pdf or .docx file");
    addVerdictCommands(program, arguments);
    addExchangeCommands(program, arguments);
    addDecisionCommands(program, arguments);
    onStudy(
        addCommand(program, arguments, "check", runCheck, "Print the findings; exit 1 if an error is open"),
        arguments);
    onStudy(addCommand(program, arguments, "excluded", runExcluded,
                       "Print the excluded safeguards with their justifications"),
            arguments);
    CLI::App& diff = addCommand(program, arguments, "diff", runDiff,
                                "Print what changed, and which gaps moved; exit 1 if anything did");
    addText(diff, "OLD", arguments.oldStudy, "A study in any format")->required();
    addImportOptions(diff, arguments.import);
    addText(diff, "NEW", arguments.study, "Another, or the same one to compare its revisions")->required();
    addText(diff, "--old-revision", arguments.oldRevision, "Read this issued revision of OLD");
    addText(diff, "--new-revision", arguments.revision, "Read this issued revision of NEW");
    CLI::App& fit = addCommand(program, arguments, "fit", runFit, "Fit test records, and propose an MDT");
    addText(fit, "RECORDS", arguments.records, "A CSV or XLSX file: counts by age, or a row per test")
        ->required();
    addText(fit, "--pfd", arguments.pfd, "The claimed PFD")->required();
    addText(fit, "--interval", arguments.interval,
            "The test interval, in the records' unit of age; years if they have dates")
        ->required();
    fit.add_flag("--failed-from-start", arguments.failedFromStart,
                 "Also fit a share that is failed from the start");
    addText(addCommand(program, arguments, "backups", runBackups, "List the backups on this computer"),
            "STUDY", arguments.study, "Only this study's");

    CLI::App& library = addCommand(program, arguments, "library", runLibrary, "Search the reference library");
    addTexts(library, "WORDS", arguments.words, "An id, or words that every entry must have")
        ->allow_extra_args();
    addText(library, "--study", arguments.study, "Search this study's own library");
}

} // namespace

std::optional<Arguments> parseArguments(const QStringList& words)
{
    Arguments arguments{.run = runWindow};
    CLI::App program("LOPA Workbench: Layer of Protection Analysis. With no command it opens the window.",
                     "lopa");
    program.set_version_flag("--version", "LOPA Workbench " LOPA_VERSION);
    program.require_subcommand(0, 1);
    addText(program, "STUDY", arguments.study, "A study to open in the window");
    program.add_flag("--read-only", arguments.readOnly, "Open it with editing off");
    addText(program, "--revision", arguments.revision, "Open this issued revision of it");
    program.add_flag("--present", arguments.present, "Open it full screen, for a projector");
    addCommonOptions(program, arguments);
    addCommands(program, arguments);

    std::vector<std::string> reversed;
    for (const QString& word : words | std::views::reverse) {
        reversed.push_back(word.toStdString());
    }
    try {
        program.parse(reversed);
    } catch (const CLI::Success& request) {
        program.exit(request);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        const bool strayWord = program.get_subcommands().empty() && words.size() > 1 &&
                               words.front() == arguments.study && !QFile::exists(arguments.study);
        const QString cause = strayWord ? Tr::tr("“%1” is neither a command nor a file").arg(arguments.study)
                                        : QString::fromUtf8(error.what());
        throw Error(Tr::tr("%1. See “lopa --help”.").arg(cause));
    }
    try {
        if (!arguments.today.isNull()) {
            fixSiteNow(parseDate(arguments.today));
        }
    } catch (const Error& error) {
        throw error.at("--today");
    }
    return arguments;
}

} // namespace lopa
