#include "ui/document/focus.h"

namespace lopa {

Focus::Focus(Document& document) : m_document(document)
{
    m_spot = mended({});
    // Connected before any view, and silent: views follow the document's own signal.
    connect(&document, &Document::changed, this, [this] { m_spot = mended(m_spot); });
}

Focus::Spot Focus::mended(Spot spot) const
{
    const Study& study = m_document.study();
    const IdList& ids = study.list(Table::Scenarios).ids();
    if (ids.isEmpty()) {
        return {};
    }
    if (!study.find<Scenario>(spot.scenario)) {
        spot = {ids[std::min<qsizetype>(m_position, ids.size() - 1)]};
    }
    const auto& scenario = study.get<Scenario>(spot.scenario);
    const Cause* cause = findById(scenario.causes, spot.cause);
    if (!cause && !scenario.causes.empty()) {
        cause = &scenario.causes.front();
    }
    spot.cause = cause ? cause->id : Id::None;
    if (!study.find<Safeguard>(spot.safeguard)) {
        spot.safeguard = Id::None;
    }
    const Layer* layer = cause ? findById(cause->layers, spot.item) : nullptr;
    if (cause && !layer) {
        layer = cause->layerOf(spot.safeguard);
    }
    if (layer) {
        return {spot.scenario, spot.cause, layer->id, layer->safeguard};
    }
    if (!findById(scenario.enablers, spot.item) && !(cause && findById(cause->enablers, spot.item))) {
        spot.item = Id::None;
    }
    return spot;
}

void Focus::moveTo(const Spot& spot)
{
    const Spot now = mended(spot);
    if (now == m_spot) {
        return;
    }
    if (now.scenario != m_spot.scenario) {
        m_receptor = Id::None;
    }
    m_spot = now;
    m_position = std::max(0, m_document.study().list(Table::Scenarios).positionOf(now.scenario));
    Q_EMIT moved();
}

void Focus::moveTo(const Address& address)
{
    const Found found = locate(m_document.study(), address);
    if (!found || address.table != Table::Scenarios) {
        return;
    }
    const bool isCause = found.schema == &schemaOf<Cause>();
    const Id owner = found.owner ? found.owner->id : Id::None;
    moveTo(Spot{address.top, isCause ? address.id : owner, address.id});
}

void Focus::step(int scenarios)
{
    const RecordList& all = m_document.study().list(Table::Scenarios);
    if (const Id next = all.ids().value(all.positionOf(m_spot.scenario) + scenarios); next != Id::None) {
        moveTo(Spot{next});
    }
}

const Scenario* Focus::scenario() const
{
    return m_document.study().find<Scenario>(m_spot.scenario);
}

const Cause* Focus::cause() const
{
    return scenario() ? findById(scenario()->causes, m_spot.cause) : nullptr;
}

const Layer* Focus::layer() const
{
    return cause() ? findById(cause()->layers, m_spot.item) : nullptr;
}

const Enabler* Focus::enabler() const
{
    const Enabler* own = cause() ? findById(cause()->enablers, m_spot.item) : nullptr;
    return own || !scenario() ? own : findById(scenario()->enablers, m_spot.item);
}

const ReceptorResult* Focus::receptor() const
{
    const ScenarioResult& result = m_document.results().of(m_spot.scenario);
    const ReceptorResult* chosen = result.of(m_receptor);
    return chosen ? chosen : result.leading();
}

void Focus::chooseReceptor(Id receptor)
{
    m_receptor = receptor;
    Q_EMIT moved();
}

} // namespace lopa
