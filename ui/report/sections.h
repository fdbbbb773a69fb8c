#pragma once

#include "core/change/history.h"
#include "core/checks/findings.h"
#include "ui/report/pages.h"

namespace lopa {

struct Reported {
    const StudyFile& file;
    const Study& study;
    const Results& results;
    Findings findings;
};

// The parts of the report. Each starts a page.

void setSummary(Pages& pages, const Reported& reported);
/// The study's record, and the rules and criteria that it used.
void setBasis(Pages& pages, const Study& study);
void setScenarioSheet(Pages& pages, const Reported& reported, const Scenario& scenario);
void setSafeguards(Pages& pages, const Study& study, const Results& results);

/// Open and waived ones, under a heading, if there are any.
void setFindings(Pages& pages, const Study& study, FindingList findings);

/// The named fields of a record, as labels and values.
QList<std::pair<QString, QString>> factsOf(const Study& study, const Schema& schema, const Record& record,
                                           std::initializer_list<std::string_view> keys);

/// A table with a row for each record, and a column of the given share for each named field.
void setRecords(Pages& pages, const Study& study, Table table, const IdList& ids,
                std::initializer_list<std::pair<std::string_view, double>> columns);

} // namespace lopa
