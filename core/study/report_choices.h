#pragma once

#include "core/study/record.h"

#include <QStringList>

namespace lopa {

enum class Paper : std::uint8_t { A4, Letter };
enum class ReportedScenarios : std::uint8_t { All, NotMet, Met };

/// What goes into the report, and how it is dressed.
struct ReportChoices : Record {
    static constexpr Table table = Table::Report;
    Paper paper = Paper::A4;
    QString confidentiality;
    QString logo;
    QStringList nodes; ///< empty for all
    ReportedScenarios status = ReportedScenarios::All;
    QString filter;

    bool cover = true;
    bool contents = true;
    bool summary = true;
    bool recommendations = true;
    bool basis = true;
    bool method = true;
    bool scenarios = true;
    bool sifs = true;
    bool specifications = true;
    bool critical = true;
    bool bowTies = true;
    bool margins = true;
    bool experience = true;
    bool screening = true;
    bool excluded = true;
    bool findings = true;
    bool sources = true;
    bool comments = true;
    bool landscape = false;
    bool sharePages = false;

    bool operator==(const ReportChoices&) const = default;
};

} // namespace lopa
