#include "core/sif/votes.h"

#include "core/sif/sif_design.h"
#include "core/study/operations.h"
#include "core/text/error.h"
#include "core/text/tr.h"

namespace lopa {

QList<BetaFactor> betaFactorsFor(Vote vote)
{
    struct Row {
        Vote vote;
        double iec = 1;
        double pds = 1;
    };
    static constexpr std::array<Row, 5> table{
        {{{1, 3}, 0.5, 0.5}, {{2, 3}, 1.5, 2}, {{1, 4}, 0.3, 0.3}, {{2, 4}, 0.6, 1.1}, {{3, 4}, 1.75, 2.8}}};
    for (const Row& row : table) {
        if (row.vote == vote) {
            return {{row.iec, vote == Vote{2, 3}
                                  ? Tr::tr("IEC 61508-6 table D.5, from a published example")
                                  : Tr::tr("IEC 61508-6 table D.5, recalled by a model and unchecked")},
                    {row.pds, Tr::tr("PDS handbook, 2021, at second hand")}};
        }
    }
    return {};
}

void changeVote(Subsystem& subsystem, Vote vote)
{
    if (subsystem.betaFactor && vote != subsystem.vote) {
        subsystem.betaFactor = std::max(*subsystem.betaFactor, betaFactorsFor(vote).value(0).value);
    }
    subsystem.vote = vote;
}

void expectNoTrip(const Safeguard& safeguard, const Subsystem& subsystem, ChannelOut how)
{
    if (how == ChannelOut::Tripped && subsystem.vote.needed == 1) {
        throw Error(Tr::tr("The vote of %1 is %2, so one tripped channel trips the process.")
                        .arg(subsystemName(safeguard, subsystem), subsystem.vote.text()));
    }
}

std::optional<Safeguard> withChannelOut(const Safeguard& safeguard, const Subsystem& subsystem,
                                        ChannelOut how)
{
    const Vote left{subsystem.vote.needed - (how == ChannelOut::Tripped ? 1 : 0),
                    subsystem.vote.channels - 1};
    if (subsystem.pfd || left.needed == 0 || left.faultTolerance() < 0) {
        return std::nullopt;
    }
    std::optional<Safeguard> worst;
    double worstPfd = 0;
    for (qsizetype i = 0; i < std::max<qsizetype>(1, std::ssize(subsystem.channels)); ++i) {
        Safeguard tried = safeguard;
        Subsystem& degraded = *findById(tried.design, subsystem.id);
        changeVote(degraded, left);
        if (!degraded.channels.empty()) {
            degraded.channels.erase(degraded.channels.begin() + i);
        }
        if (const auto pfd = designPfd(tried, tried.testIntervalYears); pfd > worstPfd) {
            worstPfd = *pfd;
            worst = std::move(tried);
        }
    }
    return worst;
}

} // namespace lopa
