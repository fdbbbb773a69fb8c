#include "core/reliability/verification.h"

#include "core/sif/sif_design.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

QString number(double value)
{
    return plainText(value, 4);
}

QString outcome(double pfd, double requiredPfd)
{
    return (atMost(pfd, requiredPfd) ? Tr::tr("%1, which meets it") : Tr::tr("%1, still short"))
        .arg(statedScientific(pfd));
}

std::optional<Figure> withOneMoreChannel(Safeguard safeguard, size_t index, double requiredPfd)
{
    constexpr double supposedBeta = 0.1;
    Subsystem& subsystem = safeguard.design[index];
    if (subsystem.pfd || subsystem.vote.channels == Vote::mostChannels) {
        return std::nullopt;
    }
    ++subsystem.vote.channels;
    const QString how = subsystem.beta ? QString() : Tr::tr("Supposing a β of 10 %, since none is entered");
    subsystem.beta = subsystem.beta.value_or(supposedBeta);
    return Figure{Tr::tr("With %1 as %2oo%3")
                      .arg(subsystemName(safeguard, subsystem), QString::number(subsystem.vote.needed),
                           QString::number(subsystem.vote.channels)),
                  outcome(*designPfd(safeguard, safeguard.testIntervalYears), requiredPfd), how};
}

} // namespace

std::vector<Figure> equationsOf(const Safeguard& safeguard, const Subsystem& subsystem)
{
    const auto terms = termsOf(subsystem, safeguard.testIntervalYears);
    if (!terms) {
        return {};
    }
    const SubsystemResult result = *evaluate(subsystem, safeguard.testIntervalYears);
    const int n = subsystem.vote.channels;
    const int k = subsystem.vote.needed;
    std::vector<Figure> figures;
    QString times;
    QString timesForPfh;
    double ways = k;
    for (int i = 2; i <= n - k + 2; ++i) {
        const QString partial = terms->coverage < 1 ? QString(" + %1 × (%2/%3 + %4)")
                                                          .arg(number(1 - terms->coverage), number(terms->t2),
                                                               number(i), number(terms->mrt))
                                                    : QString();
        figures.push_back(
            {QString("w(%1)").arg(i), Tr::tr("%1 h").arg(number(terms->undetectedFor(i))),
             QString("%1 × (%2/%3 + %4)")
                     .arg(number(terms->coverage), number(terms->t1), number(i), number(terms->mrt)) +
                 partial});
        figures.push_back({QString("t(%1)").arg(i), Tr::tr("%1 h").arg(number(terms->downFor(i))),
                           QString("(λDU w + λDD MTTR) / λD = (%1 × %2 + %3 × %4) / %5")
                               .arg(number(terms->du), number(terms->undetectedFor(i)), number(terms->dd),
                                    number(terms->mttr), number(terms->du + terms->dd))});
        timesForPfh = times;
        times += " × " + number(terms->downFor(i));
        ways *= i > 2 ? k + i - 2 : 1;
    }
    if (k == n) {
        figures.push_back(
            {Tr::tr("PFD"), statedScientific(result.pfd),
             QString("N λD t(2) = %1 × %2%3").arg(number(n), number(terms->du + terms->dd), times)});
        figures.push_back({Tr::tr("PFH"), statedScientific(*result.pfh),
                           QString("N λDU = %1 × %2").arg(number(n), number(terms->du))});
        return figures;
    }
    const QString independent = number(terms->independent());
    figures.insert(
        figures.end(),
        {{"λI", independent,
          QString("(1−β) λDU + (1−βD) λDD = %1 × %2 + %3 × %4")
              .arg(number(1 - terms->beta), number(terms->du), number(1 - terms->betaD), number(terms->dd))},
         {Tr::tr("Independent part"), statedScientific(result.pfd - *result.commonCausePfd),
          QString("N!/(K−1)! λI^(N−K+1) t(2)…t(N−K+2) = %1 × (%2)^%3%4")
              .arg(plainText(ways, 9), independent, number(n - k + 1), times)},
         {Tr::tr("Common-cause part"), statedScientific(*result.commonCausePfd),
          QString("β λDU w(2) + βD λDD MTTR = %1 × %2 × %3 + %4 × %5 × %6")
              .arg(number(terms->beta), number(terms->du), number(terms->undetectedFor(2)),
                   number(terms->betaD), number(terms->dd), number(terms->mttr))},
         {Tr::tr("PFD"), statedScientific(result.pfd), Tr::tr("The sum of the two parts")},
         {Tr::tr("PFH"), statedScientific(*result.pfh),
          QString("N!/(K−1)! λI^(N−K) (1−β) λDU t(2)…t(N−K+1) + β λDU = %1 × (%2)^%3 × %4 × %5%6 + %7 × %5")
              .arg(plainText(ways, 9), independent, number(n - k), number(1 - terms->beta), number(terms->du),
                   timesForPfh, number(terms->beta))}});
    return figures;
}

std::vector<Figure> remediesFor(const Safeguard& safeguard, double requiredPfd)
{
    const auto total = designPfd(safeguard, safeguard.testIntervalYears);
    if (!total || atMost(*total, requiredPfd)) {
        return {};
    }
    const auto pfdOf = [&safeguard](const Subsystem& each) {
        return evaluate(each, safeguard.testIntervalYears)->pfd;
    };
    const auto limiting = std::ranges::max_element(safeguard.design, {}, pfdOf);
    std::vector<Figure> remedies{
        {Tr::tr("Limited by"), subsystemName(safeguard, *limiting),
         Tr::tr("%1 % of the PFD").arg(plainText(100 * shareOf(safeguard, *limiting).value_or(0), 2))}};

    Safeguard sooner = safeguard;
    for (Subsystem& each : sooner.design) {
        if (each.testIntervalYears) {
            *each.testIntervalYears /= 2;
        }
    }
    const auto half =
        safeguard.testIntervalYears ? std::optional(*safeguard.testIntervalYears / 2) : std::nullopt;
    remedies.push_back({Tr::tr("Tested twice as often"), outcome(*designPfd(sooner, half), requiredPfd), {}});
    if (const auto more = withOneMoreChannel(safeguard, limiting - safeguard.design.begin(), requiredPfd)) {
        remedies.push_back(*more);
    }
    return remedies;
}

} // namespace lopa
