#include "core/reliability/verification.h"

#include "core/sif/capability.h"
#include "core/sif/sif_design.h"
#include "core/sif/spurious_trips.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include <cmath>

namespace lopa {
namespace {

QString number(double value)
{
    return plainText(value, 4);
}

QString timesSets(double sets)
{
    return sets == 1 ? QString() : plainText(sets, 9) + " × ";
}

QStringList membersOf(ChannelSet set, const QStringList& ofChannels)
{
    QStringList members;
    for (int i = 0; i < ofChannels.size(); ++i) {
        if (has(set, i)) {
            members << ofChannels[i];
        }
    }
    return members;
}

class Equations {
public:
    Equations(const Subsystem& subsystem, const Terms& terms, const SubsystemResult& result)
        : m_subsystem(subsystem), m_t(terms), m_size(terms.vote.faultTolerance() + 1)
    {
        for (int i = 0; i < (m_t.alike ? 1 : m_t.vote.channels); ++i) {
            addSums(i);
            addTimes(i);
        }
        const QString pfh = result.pfh ? statedScientific(*result.pfh) : QString();
        if (m_size == 1) {
            addSeries(result.pfd, pfh);
            return;
        }
        addCommonRates();
        const QString pfhWorking = m_t.alike ? addAlike(result) : addUnlike(result);
        figures.push_back({Tr::tr("Common-cause part"), statedScientific(*result.commonCausePfd),
                           QString("CU w(2) + CD MTTR = %1 × %2 + %3 × %4")
                               .arg(number(m_t.commonDu), number(m_t.undetectedFor(m_t.slowest(), 2)),
                                    number(m_t.commonDd), number(m_t.mttr))});
        figures.push_back({Tr::tr("PFD"), statedScientific(result.pfd), Tr::tr("The sum of the two parts")});
        figures.push_back({Tr::tr("PFH"), pfh, pfhWorking});
    }

    std::vector<Figure> figures;

private:
    QString named(const QString& name, int channel) const
    {
        return m_t.alike ? name : Tr::tr("%1, channel %2").arg(name, QString::number(channel + 1));
    }

    QStringList ofEach(const std::function<QString(const Rates&)>& text) const
    {
        QStringList texts;
        std::ranges::transform(m_t.channels(), std::back_inserter(texts), text);
        return texts;
    }

    QString times(ChannelSet set, int last) const
    {
        QString text;
        for (int n = 2; n <= last; ++n) {
            text += " × " + number(longestDown(m_t, set, n));
        }
        return text;
    }

    void addSums(int channel)
    {
        const auto elements = elementsOf(m_subsystem, channel);
        const Rates& sum = m_t.rates.at(channel);
        const auto add = [&](const QString& name, double Rates::* figure, bool weighted) {
            QStringList parts;
            for (const Element& element : elements) {
                const Rates each = ratesOf(m_subsystem, element);
                parts << (weighted ? number(each.du) + " × " : QString()) + number(each.*figure);
            }
            if (elements.size() > 1 && sum.*figure != Rates().*figure) {
                figures.push_back({named(name, channel), number(sum.*figure),
                                   weighted ? QString("(%1) / %2").arg(parts.join(" + "), number(sum.du))
                                            : parts.join(" + ")});
            }
        };
        add("λDU", &Rates::du, false);
        add("λDD", &Rates::dd, false);
        add(Tr::tr("Test coverage"), &Rates::coverage, true);
        add(Tr::tr("Partial coverage"), &Rates::partial, true);
    }

    void addTimes(int channel)
    {
        const Rates& r = m_t.rates.at(channel);
        for (int n = 2; n <= m_size + 1; ++n) {
            QStringList parts;
            for (const auto& [share, interval] :
                 {std::pair(r.partial, m_t.tp), {r.coverage - r.partial, m_t.t1}, {1 - r.coverage, m_t.t2}}) {
                if (share > 0) {
                    parts << QString("%1 × (%2/%3 + %4)")
                                 .arg(number(share), number(interval), number(n), number(m_t.mrt));
                }
            }
            figures.push_back({named(QString("w(%1)").arg(n), channel),
                               Tr::tr("%1 h").arg(number(m_t.undetectedFor(r, n))), parts.join(" + ")});
            figures.push_back({named(QString("t(%1)").arg(n), channel),
                               Tr::tr("%1 h").arg(number(m_t.downFor(r, n))),
                               QString("(λDU w + λDD MTTR) / λD = (%1 × %2 + %3 × %4) / %5")
                                   .arg(number(r.du), number(m_t.undetectedFor(r, n)), number(r.dd),
                                        number(m_t.mttr), number(r.du + r.dd))});
        }
    }

    void addSeries(double pfd, const QString& pfh)
    {
        const auto sum = [this](const QStringList& each) {
            return m_t.alike ? QString(number(m_t.vote.channels) + " × " + each.front()) : each.join(" + ");
        };
        figures.push_back({Tr::tr("PFD"), statedScientific(pfd),
                           "Σ λD t(2) = " + sum(ofEach([this](const Rates& r) -> QString {
                               return number(r.du + r.dd) + " × " + number(m_t.downFor(r, 2));
                           }))});
        figures.push_back(
            {Tr::tr("PFH"), pfh, "Σ λDU = " + sum(ofEach([](const Rates& r) { return number(r.du); }))});
    }

    void addCommonRates()
    {
        const double factor = m_subsystem.betaFactor.value_or(1);
        const auto add = [&](const QString& name, const QString& symbols, double value, double beta,
                             double Rates::* rate) {
            const QStringList rates = ofEach([rate](const Rates& r) { return number(r.*rate); });
            const QString mean = m_t.alike ? rates.front()
                                           : Tr::tr("(%1)^(1/%2), and at most the smallest")
                                                 .arg(rates.join(" × "), number(m_t.vote.channels));
            figures.push_back(
                {name, number(value),
                 QString("%1 = %2 × %3 × %4").arg(symbols, number(factor), number(beta / factor), mean)});
        };
        add("CU", Tr::tr("factor × β × λDU"), m_t.commonDu, m_t.beta, &Rates::du);
        add("CD", Tr::tr("factor × βD × λDD"), m_t.commonDd, m_t.betaD, &Rates::dd);
        for (int i = 0; i < (m_t.alike ? 1 : m_t.vote.channels); ++i) {
            const Rates& r = m_t.rates.at(i);
            figures.push_back({named("λI", i), number(m_t.independent(r)),
                               QString("λD − CU − CD = %1 − %2 − %3")
                                   .arg(number(r.du + r.dd), number(m_t.commonDu), number(m_t.commonDd))});
        }
    }

    // Each adds the independent part, and returns the working of the PFH.

    QString addAlike(const SubsystemResult& result)
    {
        const QString ways = plainText(std::tgamma(m_t.vote.channels + 1) / std::tgamma(m_t.vote.needed), 9);
        const QString independent = number(m_t.independent(m_t.rates[0]));
        figures.push_back({Tr::tr("Independent part"), statedScientific(result.pfd - *result.commonCausePfd),
                           QString("N!/(K−1)! λI^(N−K+1) t(2)…t(N−K+2) = %1 × (%2)^%3%4")
                               .arg(ways, independent, number(m_size), times(1, m_size + 1))});
        return QString("N!/(K−1)! λI^(N−K) (λDU − CU) t(2)…t(N−K+1) + CU = %1 × (%2)^%3 × %4%5 + %6")
            .arg(ways, independent, number(m_size - 1), number(m_t.rates[0].du - m_t.commonDu),
                 times(1, m_size), number(m_t.commonDu));
    }

    QString addUnlike(const SubsystemResult& result)
    {
        const QStringList independent = ofEach([this](const Rates& r) { return number(m_t.independent(r)); });
        const QStringList places = QString("1 2 3 4 5 6 7 8").split(u' ');
        QStringList pfhs;
        forEachSet(m_t.vote.channels, m_size, false, [&](ChannelSet set, double /*sets*/) {
            const SetResult each = resultOfSet(m_t, set);
            const QString which = membersOf(set, places).join(", ");
            figures.push_back({Tr::tr("Channels %1").arg(which), statedScientific(each.pfd),
                               QString("m! Π λI t(2)…t(m+1) = %1 × %2%3")
                                   .arg(plainText(std::tgamma(m_size + 1), 9),
                                        membersOf(set, independent).join(" × "), times(set, m_size + 1))});
            QStringList lasts;
            for (int i = 0; i < m_t.vote.channels; ++i) {
                QStringList factors = independent;
                factors[i] = number(m_t.rates.at(i).du - m_t.commonDu);
                lasts << (has(set, i) ? membersOf(set, factors).join(" × ") : QString());
            }
            pfhs << QString("%1 × (%2)%3")
                        .arg(plainText(std::tgamma(m_size), 9), joinFilled(lasts, " + "), times(set, m_size));
        });
        figures.push_back({Tr::tr("Independent part"), statedScientific(result.pfd - *result.commonCausePfd),
                           Tr::tr("The sum over those sets of channels")});
        return QString("Σ (m−1)! Σ (λDU − CU) Π λI t(2)…t(m) + CU = %1 + %2")
            .arg(pfhs.join(" + "), number(m_t.commonDu));
    }

    const Subsystem& m_subsystem;
    const Terms& m_t;
    int m_size; ///< m: so many channels must be down to defeat the vote
};

} // namespace

std::vector<Figure> equationsOf(const Safeguard& safeguard, const Subsystem& subsystem)
{
    const auto terms = termsOf(subsystem, safeguard.testIntervalYears);
    return terms ? Equations(subsystem, *terms, *evaluate(subsystem, safeguard.testIntervalYears)).figures
                 : std::vector<Figure>();
}

std::vector<Figure> safeFailureEquationsOf(const Subsystem& subsystem)
{
    std::vector<Figure> figures;
    for (const Element* element : elementsOf(subsystem)) {
        if (const auto fraction = safeFailureFraction(*element)) {
            // Rounded down, so that it never seems to reach a band that it misses.
            figures.push_back({joinFilled({Tr::tr("SFF"), elementName(subsystem, *element)}, ", "),
                               number(std::floor(*fraction * 1000 + 1e-9) / 10) + " %",
                               QString("(λS + λDD) / (λS + λDD + λDU) = (%1 + %2) / (%1 + %2 + %3)")
                                   .arg(number(*element->lambdaS), number(element->lambdaDd.value_or(0)),
                                        number(*element->lambdaDu))});
        }
    }
    const auto perYear = spuriousPerYear(subsystem);
    if (!perYear || subsystem.pfd) {
        return figures;
    }
    const auto [needed, channels] = subsystem.vote;
    const double beta = subsystem.beta.value_or(0);
    std::vector<double> rates;
    QStringList texts;
    for (int i = 0; i < channels; ++i) {
        rates.push_back(*tripRateOf(subsystem, i));
        texts << number(rates.back());
    }
    figures.push_back({"s", (subsystem.channels.empty() ? texts.first(1) : texts).join(", "),
                       subsystem.detectedFault == DetectedFault::Alarm ? "λS" : "λS + λDD"});
    QStringList products;
    forEachSet(channels, needed, subsystem.channels.empty(), [&](ChannelSet set, double sets) {
        products << timesSets(sets) + membersOf(set, texts).join(" × ");
    });
    figures.push_back(
        {Tr::tr("Spurious trips"), spuriousText(perYear),
         needed == 1
             ? QString("8760 Σ s = 8760 × (%1)").arg(products.join(" + "))
             : QString(
                   "8760 (K (1−β)^K MTTR^(K−1) Σ Π s + β s) = 8760 × (%1 × %2^%1 × %3^%4 × (%5) + %6 × %7)")
                   .arg(number(needed), number(1 - beta), number(subsystem.mttrHours.value_or(0)),
                        number(needed - 1), products.join(" + "), number(beta),
                        number(geometricMean(rates)))});
    return figures;
}

} // namespace lopa
