#include "ui/pages/safeguards/subsystem_model.h"

#include "core/sif/sif_design.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

/// The rates of a subsystem that lists elements are theirs, summed.
void showChannelRate(const Subsystem& subsystem, RecordMember member, CellLook& look)
{
    const bool undetected = member == &Subsystem::lambdaDu;
    if (undetected && subsystem.pfd && look.text.isEmpty()) {
        look = {.text = Tr::tr("fixed PFD"), .prompt = true};
    }
    if (!subsystem.listsElements() || (!undetected && member != &Subsystem::lambdaDd)) {
        return;
    }
    const Rates sum = ratesOf(subsystem, 0);
    const double rate = undetected ? sum.du : sum.dd;
    if (rate > 0) {
        look = {.text = subsystem.channels.empty() ? statedScientific(rate) : Tr::tr("unlike"),
                .numeric = true,
                .prompt = true,
                .tip = Tr::tr("From its elements")};
    }
}

} // namespace

RecordModel* subsystemModel(Document& document, const std::function<const Safeguard*()>& sif)
{
    auto* model = new RecordModel(document, Table::Safeguards, &Safeguard::design);
    const std::initializer_list<std::pair<RecordMember, double>> columns{
        {&Subsystem::name, 12},      {&Subsystem::role, 7.6},
        {&Subsystem::vote, 4.4},     {&Subsystem::lambdaDu, 6},
        {&Subsystem::lambdaDd, 6},   {&Subsystem::beta, 4.4},
        {&Subsystem::mttrHours, 6},  {&Subsystem::testIntervalYears, 7.8},
        {&Subsystem::coverage, 8.4}, {&Subsystem::lifetimeYears, 6}};
    for (const auto& [member, width] : columns) {
        model
            ->addField(member, width,
                       [member](const Record& record, CellLook& look) {
                           showChannelRate(static_cast<const Subsystem&>(record), member, look);
                       })
            .stretch = member == columns.begin()->first;
    }
    const auto addResult = [&](const QString& title, double width,
                               QString (*text)(const Safeguard&, const Subsystem&)) {
        model
            ->addDerived(title, width,
                         [sif, text](const Record& record) {
                             const auto& subsystem = static_cast<const Subsystem&>(record);
                             const QString why =
                                 sif() ? whyUnfinished(subsystem, sif()->testIntervalYears) : QString();
                             return CellLook{.text = sif() && why.isEmpty() ? text(*sif(), subsystem)
                                                                            : orDash({}),
                                             .numeric = true,
                                             .tip = why};
                         })
            .title.numeric = true;
    };
    addResult(Tr::tr("PFD"), 5.6, [](const Safeguard& whole, const Subsystem& part) {
        return statedScientific(evaluate(part, whole.testIntervalYears)->pfd);
    });
    addResult(Tr::tr("Share"), 4.8, [](const Safeguard& whole, const Subsystem& part) {
        return orDash(shareOf(whole, part),
                      [](double share) { return QString(plainText(100 * share, 2) + " %"); });
    });
    addResult(Tr::tr("Fault tolerance"), 8.8, [](const Safeguard& /*whole*/, const Subsystem& part) {
        return QString::number(part.vote.faultTolerance());
    });
    return model;
}

} // namespace lopa
