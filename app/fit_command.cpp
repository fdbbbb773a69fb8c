#include "app/commands.h"

#include "app/console.h"
#include "core/reliability/deferral_limit.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "db/formats/json/json.h"
#include "db/formats/test_records/test_records.h"
#include "db/io/file_io.h"

namespace lopa {
namespace {

double numberOption(const QString& name, const QString& text, Quantity quantity)
{
    try {
        const ParsedNumber parsed = parseNumber(text, quantity);
        if (!parsed.value || *parsed.value == 0 || !parsed.note.isEmpty()) {
            throw Error(Tr::tr("It needs one number, over 0."));
        }
        return *parsed.value;
    } catch (const Error& error) {
        throw error.at(name);
    }
}

void printFit(const WeibullFit& fit, const DeferralLimit& limit, bool asJson)
{
    const QList<std::tuple<const char*, QString, double>> figures{
        {"shape", Tr::tr("Shape β"), fit.shape()},
        {"scale", Tr::tr("Scale η"), fit.scale()},
        {"log_likelihood", Tr::tr("Log-likelihood"), fit.logLikelihood()},
        {"limit_age", Tr::tr("Age at 3.2 × PFD"), limit.limitAge},
        {"limit_age_lower", Tr::tr("Its 95 % lower bound"), limit.limitAgeLower},
        {"proposed_mdt", Tr::tr("Proposed MDT"), limit.proposedMdt},
        {"best_estimate_mdt", Tr::tr("MDT by the best estimate"), limit.bestMdt},
        {"failed_from_start", Tr::tr("Share failed from the start"), fit.failedFromStart()}};
    Json root;
    TextRows rows;
    for (const auto& [key, label, value] : figures) {
        root[key] = toJson(value);
        rows.append({label, plainText(value, 5)});
    }
    asJson ? print(jsonBytes(root)) : printTable(rows, {1});
}

} // namespace

Exit runFit(const Arguments& arguments)
{
    const double pfd = numberOption("--pfd", arguments.pfd, Quantity::Pfd);
    RecordsFile file;
    aboutFile(arguments.records, [&] { file = readTestRecords(readBytes(arguments.records)); });
    for (const QString& warning : std::as_const(file.warnings)) {
        warn(Tr::tr("warning: %1").arg(arguments.records + ": " + warning));
    }
    // Ages have whatever unit the file means, so only with dates can the interval have one.
    const bool dated = std::ranges::none_of(
        file.records, [](const TestRecord& record) { return record.ageYears.has_value(); });
    const double interval =
        numberOption("--interval", arguments.interval, dated ? Quantity::Years : Quantity::Amount);
    aboutFile(arguments.records, [&] {
        const WeibullFit fit(observationsOf(file.records), arguments.failedFromStart
                                                               ? WeibullFit::Model::FailedFromStart
                                                               : WeibullFit::Model::Plain);
        printFit(fit, deferralLimit(fit, pfd, interval), arguments.json);
    });
    return Exit::Done;
}

} // namespace lopa
