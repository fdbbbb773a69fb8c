#include "core/schema/describe.h"
#include "core/study/operations.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"

namespace lopa {

using namespace describe;

namespace {

void checkEquipment(const Record& record)
{
    const auto& event = static_cast<const EquipmentEvent&>(record);
    if ((event.safeguard == Id::None) == (event.initiator == Id::None)) {
        throw Error(Tr::tr("It needs the tag of one safeguard or one initiator."));
    }
}

void checkImpairment(const Record& record)
{
    checkEquipment(record);
    const auto& impairment = static_cast<const Impairment&>(record);
    if (impairment.subsystem.isEmpty() == impairment.channelOut.has_value() ||
        (impairment.channelOut && !impairment.isBypass())) {
        throw Error(Tr::tr("Only a bypass can be of one channel, and it needs both the subsystem and whether "
                           "the channel is removed or tripped."));
    }
    if (impairment.start.isValid() && impairment.end.isValid() && impairment.end < impairment.start) {
        throw Error(Tr::tr("Its end, %1, is before its start, %2.")
                        .arg(siteTimeText(impairment.end), siteTimeText(impairment.start)));
    }
}

void checkTest(const Record& record)
{
    checkEquipment(record);
    if (const auto& test = static_cast<const LoggedTest&>(record);
        test.restored.isValid() && test.restored < test.date) {
        throw Error(Tr::tr("It cannot have been restored on %1, before its test of %2.")
                        .arg(test.restored.toString(Qt::ISODate), test.date.toString(Qt::ISODate)));
    }
}

void checkEvent(const Record& record)
{
    checkEquipment(record);
    const auto& event = static_cast<const PlantEvent&>(record);
    if ((event.kind == EventKind::Occurred) != (event.initiator != Id::None)) {
        throw Error(event.kind == EventKind::Occurred
                        ? Tr::tr("Only an initiator can have “occurred”. A safeguard has a “demand” or a "
                                 "“spurious_trip”.")
                        : Tr::tr("Only a safeguard can have a “%1”. An initiator has “occurred”.")
                              .arg(keyOf(event.kind)));
    }
    if (event.failed && event.kind != EventKind::Demand) {
        throw Error(Tr::tr("Only a demand can have failed."));
    }
    if (event.restored.isValid() && !event.failed) {
        throw Error(Tr::tr("It did not fail, so it cannot have been restored."));
    }
    if (event.restored.isValid() && event.restored < event.date) {
        throw Error(Tr::tr("It cannot have been restored on %1, before its demand of %2.")
                        .arg(event.restored.toString(Qt::ISODate), event.date.toString(Qt::ISODate)));
    }
}

} // namespace

template <>
const Schema& schemaOf<Impairment>()
{
    static const Schema
        described =
            schema<Impairment>({.name = "impairment",
                                .key = "impairments",
                                .noun = Tr::tr("impairment"),
                                .fields =
                                    {
                                        required(field<&Impairment::kind>("kind", Tr::tr("Kind"))),
                                        subject(ref<&Impairment::safeguard, Safeguard>("tag",
                                                                                       Tr::tr("Safeguard"))),
                                        subject(ref<&Impairment::initiator, Initiator>("initiator",
                                                                                       Tr::tr("Initiator"))),
                                        field<&Impairment::start>("start", Tr::tr("Start")),
                                        field<&Impairment::end>("end", Tr::tr("End")),
                                        field<&Impairment::status>("status", Tr::tr("Status")),
                                        prose<&Impairment::reason>("reason", Tr::tr("Reason")),
                                        prose<&Impairment::measures>("measures",
                                                                     Tr::tr("Compensating measures")),
                                        field<&Impairment::moc>("moc", Tr::tr("Change number")),
                                        field<&Impairment::approvedBy>("approved_by", Tr::tr("Approved by")),
                                        field<&Impairment::approvedOn>("approved_on", Tr::tr("Approved on")),
                                        field<&Impairment::requestedBy>("requested_by",
                                                                        Tr::tr("Requested by")),
                                        field<&Impairment::assessment>("assessment",
                                                                       Tr::tr("Risk assessment")),
                                        prose<&Impairment::basis>("basis", Tr::tr("Verdict on record")),
                                        prose<&Impairment::outcome>("outcome", Tr::tr("Outcome")),
                                        field<&Impairment::breach>("breach", Tr::tr("Breach")),
                                        field<&Impairment::number>("number", Tr::tr("Permit number")),
                                        field<&Impairment::restoredBy>("restored_by", Tr::tr("Restored by")),
                                        field<&Impairment::testedAfter>("tested_after",
                                                                        Tr::tr("Tested after")),
                                        field<&Impairment::subsystem>("subsystem", Tr::tr("Subsystem")),
                                        field<&Impairment::channelOut>("channel_out", Tr::tr("One channel")),
                                    },
                                .check = checkImpairment});
    return described;
}

template <>
const Schema& schemaOf<LoggedTest>()
{
    static const Schema described = schema<LoggedTest>(
        {.name = "logged_test",
         .key = "test_log",
         .noun = Tr::tr("test"),
         .fields =
             {
                 required(field<&LoggedTest::date>("date", Tr::tr("Date"))),
                 subject(ref<&LoggedTest::safeguard, Safeguard>("tag", Tr::tr("Safeguard"))),
                 subject(ref<&LoggedTest::initiator, Initiator>("initiator", Tr::tr("Initiator"))),
                 field<&LoggedTest::kind>("kind", Tr::tr("Kind")),
                 required(field<&LoggedTest::result>("result", Tr::tr("Result"))),
                 prose<&LoggedTest::found>("found", Tr::tr("As found")),
                 prose<&LoggedTest::correctiveAction>("corrective_action", Tr::tr("Corrective action")),
                 field<&LoggedTest::testedBy>("tested_by", Tr::tr("Tested by")),
                 field<&LoggedTest::subsystem>("subsystem", Tr::tr("Subsystem")),
                 field<&LoggedTest::restored>("restored", Tr::tr("Restored")),
             },
         .check = checkTest});
    return described;
}

template <>
const Schema& schemaOf<PlantEvent>()
{
    static const Schema described = schema<PlantEvent>(
        {.name = "plant_event",
         .key = "events",
         .noun = Tr::tr("event"),
         .fields =
             {
                 required(field<&PlantEvent::date>("date", Tr::tr("Date"))),
                 subject(ref<&PlantEvent::safeguard, Safeguard>("tag", Tr::tr("Safeguard"))),
                 subject(ref<&PlantEvent::initiator, Initiator>("initiator", Tr::tr("Initiator"))),
                 required(field<&PlantEvent::kind>("kind", Tr::tr("Kind"))),
                 field<&PlantEvent::failed>(
                     "failed", Tr::tr("Failed"),
                     Tr::tr("It did not answer the demand, and counts as failed until it is restored.")),
                 field<&PlantEvent::restored>("restored", Tr::tr("Restored")),
                 prose<&PlantEvent::description>("description", Tr::tr("What happened")),
                 internal(field<&PlantEvent::importKey>("import_key", Tr::tr("Key in the imported log"))),
             },
         .check = checkEvent});
    return described;
}

} // namespace lopa
