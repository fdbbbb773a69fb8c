#pragma once

#include "core/bypass/verdict.h"
#include "ui/page/page.h"

class QLabel;

namespace lopa {

class GridView;

/// A request's verdict: every reason, the limit, and what it does to each scenario. It follows the study.
class VerdictPanel : public QWidget {
public:
    /// `request` throws Error with what is to be said in place of a verdict.
    VerdictPanel(Context& context, std::function<Impairment()> request);

    void refresh();

private:
    Document& m_document;
    std::function<Impairment()> m_ask;
    Impairment m_request;
    std::optional<Judgement> m_judgement;
    QString m_instead;
    GridView* m_form;
    GridView* m_scenarios;
};

} // namespace lopa
