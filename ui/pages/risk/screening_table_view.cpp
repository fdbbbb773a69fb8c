#include "ui/pages/risk/screening_table_view.h"

#include "core/edits/screening_edits.h"
#include "core/risk/screening.h"
#include "core/schema/choices.h"
#include "core/text/tr.h"
#include "db/study_files/shipped.h"
#include "ui/document/follow.h"
#include "ui/grid/form_view.h"
#include "ui/page/dialogs.h"
#include "ui/page/record_table.h"
#include "ui/style/widgets.h"

#include <QAction>
#include <QSplitter>
#include <QToolBar>

namespace lopa {
namespace {

/// A column for each class of the last parameter, as such tables are printed.
class PathModel : public GridModel {
public:
    using GridModel::GridModel;

    CellLook look(const GridRow& row, int column) const override
    {
        if (column == 0) {
            return {.text = m_rows.value(row.item).join(u' '), .fill = Tone::Muted, .bold = true};
        }
        const ScreeningTable table(study().rules());
        const auto sil = table.silAt(codesAt(row, column));
        if (!sil) {
            return CellLook{.text = Tr::tr("Missing"), .fill = Tone::Warning}.with(
                {Mark::Diamond, Tone::Warning});
        }
        const ScreeningPath* own = table.pathOf(codesAt(row, column));
        return {.text = labelOf(*sil),
                .detail = own && own->sil == sil ? QString() : Tr::tr("By a shorter path")};
    }

    std::optional<CellEntry> entry(const Study& study, const GridRow& row, int column) const override
    {
        if (column == 0) {
            return std::nullopt;
        }
        const QStringList codes = codesAt(row, column);
        const ScreeningPath* path = ScreeningTable(study.rules()).pathOf(codes);
        return CellEntry{
            .name = Tr::tr("Edit the path %1").arg(codes.join(u' ')),
            .text = path ? keyOf(*path->sil) : QString(),
            .hint = fieldOf<&ScreeningPath::sil>().help,
            .enter = [codes](Draft& draft, const QString& text) { enterScreenedSil(draft, codes, text); }};
    }

protected:
    GridLayout layOut() override
    {
        const ScreeningTable table(study().rules());
        GridLayout layout{.columns = {{.key = "path", .title = {Tr::tr("Path")}, .widthEm = 8}}};
        m_rows = table.rows();
        m_lastCodes.clear();
        for (const ScreeningClass* each :
             table.isEmpty() ? QList<const ScreeningClass*>() : table.parameters().back().classes) {
            m_lastCodes << each->code;
            layout.columns.append({.key = "class " + each->code,
                                   .title = {.text = each->code, .tip = each->meaning},
                                   .widthEm = 7,
                                   .stretch = true});
        }
        for (int i = 0; i < m_rows.size(); ++i) {
            layout.rows.append({Address::of(study().rules()), i});
        }
        return layout;
    }

private:
    QStringList codesAt(const GridRow& row, int column) const
    {
        return m_rows.value(row.item) << m_lastCodes.value(column - 1);
    }

    QList<QStringList> m_rows;
    QStringList m_lastCodes;
};

} // namespace

QWidget* screeningTableView(Context& context)
{
    Document& document = context.document;
    auto* model = new RecordModel(document, Table::Rules, &Rules::screeningClasses);
    model->addField(&ScreeningClass::code, 4.5);
    model->addField(&ScreeningClass::parameter, 8);
    model->addField(&ScreeningClass::meaning, 12);
    model->addField(&ScreeningClass::needsLopa, 7);
    auto* classes = new RecordTable(
        context, model, Tr::tr("Classes"),
        Tr::tr("Start from the example risk graph or an empty layer matrix, or add the site's own classes."));
    const auto starter = [&](const QString& text, Rules (*table)()) {
        QAction* action = makeAction(*classes, document, {text}, [&context, &document, text, table] {
            if (document.study().rules().screeningClasses.empty() ||
                context.dialogs.confirm(Tr::tr("This replaces the study's table. Rows keep their paths, and "
                                               "get the SILs of the new one."),
                                        Tr::tr("Replace"))) {
                document.edit(text, [table](Draft& draft) { adoptScreeningTable(draft, table()); });
            }
        });
        enableWhileEditable(action, context);
        return action;
    };
    auto* paths = new GridView(new PathModel(document), Tr::tr("Paths"));
    paths->setEmptyText(Tr::tr("Each path through the classes shows here, to be given its SIL."));
    auto* source =
        new FormView(document, nullptr, Tr::tr("Source of the table"), [&document](Properties& properties) {
            properties.fields(Address::of(document.study().rules()), {&Rules::screeningSource});
        });
    QWidget* view = stackOf(
        toolBar(Tr::tr("Table commands"),
                {starter(Tr::tr("Start from the example risk graph"), exampleRiskGraph),
                 starter(Tr::tr("Start an empty layer matrix"), blankLayerMatrix)}),
        splitter(Qt::Horizontal, {{splitter(Qt::Vertical, {{classes, 5}, {source, 1}}), 6}, {paths, 5}}));
    follow(*view, document, nullptr, [classes, paths, &document] {
        classes->setOwner(document.study().rules().id);
        paths->grid().refresh();
    });
    view->setFocusProxy(classes);
    return view;
}

} // namespace lopa
