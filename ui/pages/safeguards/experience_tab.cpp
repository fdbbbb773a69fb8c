#include "ui/pages/safeguards/experience_tab.h"

#include "core/edits/event_edits.h"
#include "core/schedule/schedule.h"
#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/study_files/returned_files.h"
#include "ui/charts/experience_chart.h"
#include "ui/looks/decision_looks.h"
#include "ui/page/dialogs.h"
#include "ui/page/questions.h"
#include "ui/style/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileInfo>
#include <QSplitter>
#include <QToolBar>

namespace lopa {
namespace {

RecordModel* eventModel(Document& document)
{
    auto* model = new RecordModel(document, Table::Events);
    model->addField(&PlantEvent::date, 7.5);
    model->addDerived(Tr::tr("Tag"), 8, [&document](const Record& record) {
        return CellLook{
            .text = document.study().equipment(static_cast<const PlantEvent&>(record).equipment())->tag,
            .bold = true};
    });
    model->addField(&PlantEvent::kind, 8);
    model->addField(&PlantEvent::failed, 6, [](const Record& record, CellLook& look) {
        if (static_cast<const PlantEvent&>(record).kind != EventKind::Demand) {
            look = {};
        }
    });
    model->addField(&PlantEvent::restored, 8, [](const Record& record, CellLook& look) {
        if (const auto& event = static_cast<const PlantEvent&>(record);
            event.failed && !event.restored.isValid()) {
            look = CellLook{.text = Tr::tr("Not restored"), .fill = Tone::Bad}.with({Mark::Cross, Tone::Bad});
        }
    });
    model->addField(&PlantEvent::description, 20);
    model->rankBy([](const Record& record) {
        return static_cast<double>(static_cast<const PlantEvent&>(record).date.toJulianDay());
    });
    model->setGrowing(false);
    return model;
}

QStringList allTags(const Study& study)
{
    QStringList tags;
    for (const Id id : allEquipment(study)) {
        tags << study.equipment(id)->tag;
    }
    tags.removeDuplicates();
    return tags;
}

} // namespace

ExperienceTab::ExperienceTab(Context& context)
    : m_context(context),
      m_list(linkedList(
          context, Tr::tr("Experience"),
          Tr::tr("Say since when an initiator or a safeguard is observed, and log or import its events."),
          [this] {
              Listing list = listingOf(experienceColumns());
              for (const Experience& each : experience()) {
                  const Id id = each.equipment->id;
                  list.addRow(
                      {each.kind == EventKind::Occurred ? Table::Initiators : Table::Safeguards, id, id},
                      static_cast<int>(each.kind));
              }
              list.look = cellsByRow([&document = m_context.document](const GridRow& row) {
                  const QDate today = siteNow().date();
                  return experienceCells(experienceOf(document.study(), document.results(), document.plant(),
                                                      *document.study().equipment(row.address.id),
                                                      static_cast<EventKind>(row.item), today),
                                         today);
              });
              return list;
          })),
      m_chart(new PaintedChart(context, Tr::tr("Seen against assumed"),
                               [this](QPainter& painter, const QRectF& room, const Colors& colors) {
                                   return paintExperience(
                                       painter, room, experience(), colors,
                                       painter.device() == m_chart ? m_list->currentIndex().row() : -1);
                               })),
      m_log(new RecordTable(context, eventModel(context.document), Tr::tr("Event log"),
                            Tr::tr("No event is logged. Add one, or import a spreadsheet of date, tag, kind, "
                                   "failed and description."),
                            "events"))
{
    m_log->askToAdd = [this] { askAboutEvent(); };
    m_log->addCommand({Tr::tr("Import a log of events…"), {}, "import", Tr::tr("Import…")},
                      [this] { importLog(); });
    QAction* observe =
        makeAction(*this, context.document,
                   {Tr::tr("Say since when a tag is observed…"), {}, "history", Tr::tr("Observed since…")},
                   [this] { askWhatIsObserved(); });
    QAction* adopting = makeAction(
        *this, context.document,
        {Tr::tr("Adopt the frequency that the log supports"), {}, "credit", Tr::tr("Adopt the frequency")},
        [this] { adopt(); });
    enableWhileEditable(observe, context);
    enableWhileEditable(adopting, context);
    connect(m_list, &GridView::cursorMoved, m_chart, &Chart::refresh);
    QWidget* upper = stackOf(rowOf({{toolBar(Tr::tr("Experience commands"), {observe, adopting}), 1},
                                    {toolBar(Tr::tr("Chart"), {m_chart->exportAction()}), 0}}),
                             splitter(Qt::Horizontal, {{m_list, 5}, {m_chart, 3}}));
    column(this)->addWidget(splitter(Qt::Vertical, {{upper, 1}, {m_log, 1}}));
    setFocusProxy(m_list);
}

QList<Experience> ExperienceTab::experience() const
{
    const Document& document = m_context.document;
    return allExperience(document.study(), document.results(), document.plant(), siteNow().date());
}

Experience ExperienceTab::current() const
{
    return experience().value(m_list->currentIndex().row());
}

void ExperienceTab::askAboutEvent()
{
    m_context.document.expectStoredState();
    const Study& study = m_context.document.study();
    const QString failedDemand = Tr::tr("Demand that it failed");
    const auto event = std::make_shared<PlantEvent>();
    const auto tag = std::make_shared<QString>();
    const QList<Question> questions{
        {.hint = Tr::tr("The tag of the initiator or the safeguard."),
         .choices = allTags(study),
         .take = [&study, tag](
                     const QString& answer) { *tag = study.equipment(equipmentByTag(study, answer))->tag; }},
        {.hint = Tr::tr("What was it? For an initiator, “Occurred”."),
         .choices = labelsOf(choicesOf<EventKind>()) << failedDemand,
         .take =
             [&study, event, tag, failedDemand](const QString& answer) {
                 event->failed = folded(answer) == folded(failedDemand);
                 setSubject(*event, study, *tag,
                            event->failed
                                ? EventKind::Demand
                                : static_cast<EventKind>(
                                      std::get<ChoiceIndex>(
                                          parseValue(study, fieldOf<&PlantEvent::kind>(), answer).value)
                                          .index));
             }},
        {.hint = Tr::tr("On what date?"),
         .text = siteNow().date().toString(Qt::ISODate),
         .take =
             [event, tag](const QString& answer) {
                 event->date = parseDate(answer);
                 expectHappened(event->date, *tag, siteNow().date());
             }},
        {.hint = Tr::tr("What happened?"), .mayBeBlank = true, .take = [event](const QString& answer) {
             event->description = answer;
         }}};
    askInTurn(m_log->view(), Tr::tr("Log an event"), questions, [this, event](Draft& draft) {
        QMetaObject::invokeMethod(
            this, [this, added = Address::of(draft.insert(*event))] { reveal(added); }, Qt::QueuedConnection);
    });
}

void ExperienceTab::importLog()
{
    m_context.document.expectStoredState();
    const QString path = m_context.dialogs.chooseExisting(
        Tr::tr("Import a log of events"), Tr::tr("Spreadsheets (*.xlsx *.ods *.csv *.tsv *.txt)"));
    if (path.isEmpty()) {
        return;
    }
    // A scratch copy shows what would be left out or guessed, which is too much for the status line.
    Draft scratch(m_context.document.study());
    const EventIntake tried = takeInEventLog(scratch, path, [](const QStringList&) { return true; });
    if ((!tried.leftOut.isEmpty() || !scratch.notes().isEmpty()) &&
        !m_context.dialogs.confirm(
            (QStringList{Tr::tr("If you go on: %1").arg(tried.text())} + scratch.notes().mid(0, 12))
                .join("\n\n"),
            Tr::tr("Import it"))) {
        return;
    }
    m_context.document.edit(Tr::tr("Import %1").arg(QFileInfo(path).fileName()), [&](Draft& draft) {
        draft.note(takeInEventLog(draft, path, [](const QStringList&) { return true; }).text());
    });
}

void ExperienceTab::askWhatIsObserved()
{
    const Study& study = m_context.document.study();
    const auto ids = std::make_shared<IdList>();
    const auto since = std::make_shared<QDate>();
    const Experience chosen = current();
    const QList<Question> questions{
        {.hint = Tr::tr("Which tags? Separate several by commas."),
         .text = chosen.equipment ? joinList({chosen.equipment->tag}) : QString(),
         .choices = allTags(study),
         .take =
             [this, &study, ids](const QString& answer) {
                 ids->clear();
                 for (const QString& tag : splitList(answer)) {
                     *ids += m_context.document.plant().rolesOf(equipmentByTag(study, tag));
                 }
             }},
        {.hint = Tr::tr("From what date is their log whole? Earlier events will not count. A blank ends the "
                        "comparison."),
         .text = chosen.equipment ? chosen.equipment->observedSince.toString(Qt::ISODate) : QString(),
         .mayBeBlank = true,
         .take = [since](const QString& answer) {
             *since = answer.isEmpty() ? QDate() : parseDate(answer);
         }}};
    askInTurn(
        m_list->grid().rows().isEmpty() ? m_log->view() : *m_list, Tr::tr("Edit Observed since"), questions,
        [ids, since](Draft& draft) {
            for (const Id id : std::as_const(*ids)) {
                draft
                    .editNested<Equipment>(
                        {draft.study().find<Safeguard>(id) ? Table::Safeguards : Table::Initiators, id, id})
                    .observedSince = *since;
            }
        });
}

void ExperienceTab::adopt()
{
    const Experience chosen = current();
    if (!chosen.equipment || chosen.kind != EventKind::Occurred) {
        throw Error(Tr::tr(
            "Select an initiator. A safeguard's demands follow from its scenarios, so correct those."));
    }
    const QString tag = chosen.equipment->tag;
    const Id id = chosen.equipment->id;
    const auto offered = offeredFrequency(chosen, siteNow().date());
    if (!offered) {
        throw Error(Tr::tr("The log gives no grounds to change the frequency of %1.").arg(tag));
    }
    // An empty log looks just like a plant where nothing happens.
    if (!(offered->perYear > chosen.assumed.value_or(HUGE_VAL)) &&
        !m_context.dialogs.confirm(Tr::tr("This gives %1 a frequency of %2 a year, from %3. That holds only "
                                          "if every such event since %4 is in the log.")
                                       .arg(tag, plainText(offered->perYear), chosen.recordText(),
                                            chosen.equipment->observedSince.toString(Qt::ISODate)),
                                   Tr::tr("The log is whole"))) {
        return;
    }
    m_context.document.edit(Tr::tr("Adopt a frequency for %1").arg(tag), [&](Draft& draft) {
        adoptFrequency(draft, m_context.document.results(), id, *offered);
    });
}

} // namespace lopa
