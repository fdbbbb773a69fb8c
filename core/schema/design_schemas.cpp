#include "core/schema/describe.h"
#include "core/study/reliability_data.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <QRegularExpression>

namespace lopa {

Vote describe::parseVote(const QString& text)
{
    const QStringView written = QStringView(text).trimmed();
    const bool hasForm = written.size() >= 4 &&
                         written.sliced(1).chopped(1).trimmed().compare(u"oo", Qt::CaseInsensitive) == 0;
    const Vote vote =
        hasForm ? Vote{written.front().unicode() - u'0', written.back().unicode() - u'0'} : Vote{0, 0};
    if (vote.needed < 1 || vote.needed > vote.channels || vote.channels > Vote::mostChannels) {
        throw Error(
            Tr::tr("“%1” is not a vote: write KooN, such as 2oo3, with K from 1 to N and N at most 8.")
                .arg(shortened(text)));
    }
    return vote;
}

using namespace describe;

namespace {

/// A record's own fields, and then those of all hardware.
std::vector<Field> withFailureData(std::vector<Field> fields)
{
    using F = FailureData;
    const QString rate = Tr::tr("Per hour, or with a unit: 300 FIT, 0.002/yr.");
    fields.insert(
        fields.end(),
        {number<&F::lambdaDu>("lambda_du", Tr::tr("λDU /h"), Quantity::UndetectedRate, rate),
         number<&F::lambdaDd>("lambda_dd", Tr::tr("λDD /h"), Quantity::DetectedRate,
                              Tr::tr("%1 Blank: 0.").arg(rate)),
         number<&F::lambdaS>("lambda_s", Tr::tr("λS /h"), Quantity::DetectedRate,
                             Tr::tr("Safe failures, which vote for a trip. %1").arg(rate)),
         number<&F::coverage>(
             "coverage", Tr::tr("Test coverage"), Quantity::Share,
             Tr::tr("The share of λDU that a proof test finds. Blank: the subsystem's, or else all.")),
         number<&F::partialCoverage>("partial_coverage", Tr::tr("Partial coverage"), Quantity::Share,
                                     Tr::tr("The share of the whole λDU that a partial test finds.")),
         field<&F::deviceType>(
             "device_type", Tr::tr("Device type"),
             Tr::tr("A: every way in which it fails is known. B: any other, as with a processor.")),
         number<&F::systematicCapability>("systematic_capability", Tr::tr("Systematic capability"),
                                          Quantity::Sil,
                                          Tr::tr("1 to 4. “SIL 3 capable” on a certificate means 3.")),
         prose<&F::priorUse>("prior_use", Tr::tr("Prior use"),
                             Tr::tr("The evidence for its capability, where no certificate gives it.")),
         prose<&F::source>("source", Tr::tr("Data source"))});
    return fields;
}

Field deviceField()
{
    return ref<&Element::device, Device>(
        "device", Tr::tr("Device"), Tr::tr("Picking one from the library fills in its figures and source."));
}

void checkCoverages(const FailureData& own, const FailureData& defaults)
{
    const double full = own.coverage.value_or(defaults.coverage.value_or(1));
    if (const double partial = own.partialCoverage.value_or(defaults.partialCoverage.value_or(0));
        partial > full) {
        throw Error(Tr::tr("The partial coverage of %1, %2, is over the test coverage of %3. A full test "
                           "finds all that a partial one does.")
                        .arg(own.name.isEmpty() ? Tr::tr("this part") : shortened(own.name),
                             plainText(partial), plainText(full)));
    }
}

void checkDevice(const Record& record)
{
    checkCoverages(static_cast<const Device&>(record), {});
}

void checkChannels(const Subsystem& subsystem)
{
    if (!subsystem.channels.empty() && std::ssize(subsystem.channels) != subsystem.vote.channels) {
        throw Error(
            Tr::tr("It lists %1, but a vote of %2 needs %3.")
                .arg(counted(std::ssize(subsystem.channels), Tr::tr("%1 channel"), Tr::tr("%1 channels")),
                     subsystem.vote.text(), QString::number(subsystem.vote.channels)));
    }
    if (!subsystem.channels.empty() && !subsystem.elements.empty()) {
        throw Error(Tr::tr("It lists both elements and channels. Use elements for alike channels, or "
                           "channels for unlike ones."));
    }
    if (subsystem.listsElements() && (subsystem.lambdaDu || subsystem.lambdaDd || subsystem.lambdaS)) {
        throw Error(
            Tr::tr("It lists elements, so the failure rates belong to those and not to the subsystem."));
    }
    checkCoverages(subsystem, {});
    for (const Element& element : subsystem.elements) {
        checkCoverages(element, subsystem);
    }
    for (const Channel& channel : subsystem.channels) {
        if (channel.elements.empty()) {
            throw Error(Tr::tr("One of its channels has no element."));
        }
        for (const Element& element : channel.elements) {
            checkCoverages(element, subsystem);
        }
    }
}

void checkSubsystem(const Record& record)
{
    const auto& subsystem = static_cast<const Subsystem&>(record);
    checkChannels(subsystem);
    if (subsystem.certifiedSil && (subsystem.role != SubsystemRole::Logic || !subsystem.pfd)) {
        throw Error(Tr::tr("Only a logic solver with a fixed PFD may have a certified SIL. “SIL %1 capable” "
                           "on a valve or a sensor is its systematic capability alone.")
                        .arg(*subsystem.certifiedSil));
    }
    if (!subsystem.pfd && (subsystem.pfh || subsystem.spuriousPerYear)) {
        throw Error(Tr::tr("A fixed PFH or spurious trip rate needs a fixed PFD beside it. Otherwise they "
                           "come from the failure rates."));
    }
}

} // namespace

template <>
const Schema& schemaOf<Device>()
{
    static const Schema described = schema<Device>(
        {.name = "device",
         .key = "devices",
         .noun = Tr::tr("device"),
         .naming = Naming::Tag,
         .fields = withFailureData({required(field<&Device::name>("name", Tr::tr("Name"))),
                                    prose<&Device::description>("description", Tr::tr("Description"))}),
         .check = checkDevice});
    return described;
}

template <>
const Schema& schemaOf<Element>()
{
    static const Schema described = schema<Element>(
        {.name = "element",
         .noun = Tr::tr("element"),
         .fields = withFailureData({field<&Element::name>("name", Tr::tr("Name")), deviceField()})});
    return described;
}

template <>
const Schema& schemaOf<Channel>()
{
    static const Schema described = schema<Channel>({.name = "channel",
                                                     .noun = Tr::tr("channel"),
                                                     .children = {children<&Channel::elements>("elements")}});
    return described;
}

template <>
const Schema& schemaOf<Subsystem>()
{
    using S = Subsystem;
    static const std::vector<Field> fields = withFailureData(
        {field<&S::name>("name", Tr::tr("Name")),
         field<&S::role>("role", Tr::tr("Role"),
                         Tr::tr("A whole SIF has a sensor, a logic solver and a final element.")),
         field<&S::vote>("vote", Tr::tr("Vote"), Tr::tr("KooN: K of the N channels must work.")),
         number<&S::beta>("beta", Tr::tr("β"), Quantity::Share,
                          Tr::tr("The common-cause share. The β factor for the vote multiplies it.")),
         number<&S::betaD>("beta_d", Tr::tr("βD"), Quantity::Share,
                           Tr::tr("For detected failures. Blank: half of β.")),
         number<&S::betaFactor>("beta_factor", Tr::tr("β factor"), Quantity::Factor,
                                Tr::tr("It multiplies β and βD for the vote. Blank: 1.")),
         number<&S::mttrHours>("mttr_hours", Tr::tr("MTTR"), Quantity::Hours,
                               Tr::tr("Hours to restore after a detected failure. Blank: 0.")),
         number<&S::mrtHours>("mrt_hours", Tr::tr("MRT"), Quantity::Hours,
                              Tr::tr("Hours to repair after a failed test. Blank: the MTTR.")),
         number<&S::testIntervalYears>("test_interval_years", Tr::tr("Own interval"), Quantity::Years,
                                       Tr::tr("Blank: the SIF's test interval.")),
         field<&S::lastTested>("last_tested", Tr::tr("Own last test"), Tr::tr("Blank: the SIF's last test.")),
         number<&S::partialIntervalYears>(
             "partial_interval_years", Tr::tr("Partial interval"), Quantity::Years,
             Tr::tr("Of a partial test, such as a partial stroke. In years, or with a unit: 3 months.")),
         field<&S::partialLastTested>("partial_last_tested", Tr::tr("Last partial test"),
                                      Tr::tr("A later proof test counts as one.")),
         number<&S::lifetimeYears>("lifetime_years", Tr::tr("Lifetime"), Quantity::Years,
                                   Tr::tr("Until it is overhauled or replaced.")),
         field<&S::detectedFault>("detected_fault", Tr::tr("On a detected fault"),
                                  Tr::tr("Blank: the channel votes for a trip.")),
         number<&S::pfd>("pfd", Tr::tr("Fixed PFD"), Quantity::Pfd,
                         Tr::tr("In place of the rates and the equations.")),
         number<&S::pfh>("pfh", Tr::tr("Fixed PFH /h"), Quantity::UndetectedRate),
         number<&S::spuriousPerYear>("spurious_per_year", Tr::tr("Spurious trips /yr"), Quantity::Amount),
         number<&S::certifiedSil>(
             "certified_sil", Tr::tr("Certified SIL"), Quantity::Sil,
             Tr::tr(
                 "Of a whole logic solver. It stands for its architecture and its systematic capability.")),
         number<&S::pfdIntervalYears>(
             "pfd_interval_years", Tr::tr("PFD holds up to"), Quantity::Years,
             Tr::tr("The test interval that the fixed PFD is for. Blank: the present one.")),
         field<&S::supposed>(
             "supposed", Tr::tr("A figure is only supposed"),
             Tr::tr("Enter the real β or partial coverage, or untick this once the figure has a source.")),
         deviceField()});
    static const Schema described =
        schema<S>({.name = "subsystem",
                   .noun = Tr::tr("subsystem"),
                   .fields = fields,
                   .children = {children<&S::elements>("elements"), children<&S::channels>("channels")},
                   .check = checkSubsystem});
    return described;
}

template <>
const Schema& schemaOf<Clause>()
{
    static const Schema described =
        schema<Clause>({.name = "clause",
                        .noun = Tr::tr("specification"),
                        .naming = Naming::Exact,
                        .fields = {required(field<&Clause::topic>("topic", Tr::tr("Topic"))),
                                   required(prose<&Clause::text>("text", Tr::tr("Text")))}});
    return described;
}

} // namespace lopa
