#include "core/decisions/cover_search.h"

#include <QScopeGuard>
#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>
#include <glpk.h>
#include <map>
#include <memory>
#include <numeric>
#include <ranges>
#include <set>

namespace lopa {
namespace {

/// Demands that share items, and so cannot be settled apart.
class Cluster {
public:
    Cluster(const std::vector<double>& costs, std::vector<const CoverDemand*> demands)
        : m_costs(costs), m_demands(std::move(demands))
    {
        for (const CoverDemand* demand : m_demands) {
            for (const int item : demand->items) {
                m_served[item].push_back(demand);
            }
        }
        for (const auto& [item, served] : m_served) {
            m_items.push_back(item);
        }
        // The dearest for what it serves comes first.
        std::ranges::stable_sort(m_items, std::greater(), [this](int item) {
            return m_costs[item] / static_cast<double>(m_served.at(item).size());
        });
        m_best = completed(Chosen(costs.size()));
    }

    size_t size() const { return m_items.size(); }

    void addBestTo(Chosen& chosen) const
    {
        for (const int item : m_items) {
            chosen[item] = m_best[item];
        }
    }

    /// Whether the best is proved the cheapest.
    bool search(QDeadlineTimer deadline, const Progress& progress)
    {
        m_deadline = deadline;
        m_progress = &progress;
        if (m_items.size() == 1 || costOf(m_best) == 0) {
            return true;
        }
        const std::unique_ptr<glp_prob, decltype(&glp_delete_prob)> problem(glp_create_prob(),
                                                                            glp_delete_prob);
        describe(problem.get());
        Chosen tried(m_costs.size());
        while (!mustStop()) {
            if (!addWhatItMisses(problem.get(), tried)) {
                return true;
            }
            const bool optimal = solve(problem.get());
            if (const int status = glp_mip_status(problem.get()); status != GLP_OPT && status != GLP_FEAS) {
                return false;
            }
            for (const auto& [item, column] : m_columns) {
                tried[item] = glp_mip_col_val(problem.get(), column) > 0.5;
            }
            if (Chosen whole = completed(tried); costOf(whole) < costOf(m_best)) {
                m_best = std::move(whole);
            }
            // The cheapest answer to some of the demands is a bound on the answer to all.
            if (!optimal || costOf(m_best) <= costOf(tried)) {
                return optimal;
            }
        }
        return false;
    }

private:
    bool mustStop() const { return m_deadline.hasExpired() || m_progress->cancelled(); }

    double costOf(const Chosen& chosen) const
    {
        return std::accumulate(m_items.begin(), m_items.end(), 0.0, [&](double sum, int item) {
            return chosen[item] ? sum + m_costs[item] : sum;
        });
    }

    /// With what satisfies the remaining demands, and then without what is not needed.
    Chosen completed(Chosen chosen) const
    {
        for (const CoverDemand* demand : m_demands) {
            if (!demand->isSatisfied(chosen)) {
                std::ranges::for_each(demand->items, [&chosen](int item) { chosen[item] = true; });
            }
        }
        for (const int item : m_items) {
            if (chosen[item]) {
                chosen[item] = false;
                chosen[item] = !std::ranges::all_of(m_served.at(item), [&chosen](const CoverDemand* each) {
                    return each->isSatisfied(chosen);
                });
            }
        }
        return chosen;
    }

    void describe(glp_prob* problem)
    {
        for (const int item : m_items) {
            const int column = m_columns[item] = glp_add_cols(problem, 1);
            glp_set_col_kind(problem, column, GLP_BV);
            glp_set_obj_coef(problem, column, m_costs[item]);
        }
        for (const CoverDemand* demand : m_demands) {
            for (const CoverRow& row : demand->necessary) {
                addRow(problem, row);
            }
        }
    }

    void addRow(glp_prob* problem, const CoverRow& row)
    {
        if (!m_rows.insert(row).second) {
            return;
        }
        // GLPK counts from 1.
        std::vector<int> columns{0};
        std::vector<double> weights{0};
        for (const auto& [item, weight] : row) {
            columns.push_back(m_columns.at(item));
            weights.push_back(weight);
        }
        const int index = glp_add_rows(problem, 1);
        glp_set_row_bnds(problem, index, GLP_LO, 1, 0);
        glp_set_mat_row(problem, index, static_cast<int>(row.size()), columns.data(), weights.data());
    }

    /// For each demand that it misses: as many items as still miss it, so one of the others is needed.
    bool addWhatItMisses(glp_prob* problem, const Chosen& tried)
    {
        bool any = false;
        for (const CoverDemand* demand : m_demands) {
            if (demand->isSatisfied(tried)) {
                continue;
            }
            Chosen most = tried;
            CoverRow others;
            for (const int item : demand->items) {
                most[item] = true;
                if (!tried[item] && demand->isSatisfied(most)) {
                    most[item] = false;
                    others.emplace_back(item, 1);
                }
            }
            addRow(problem, others);
            any = true;
        }
        return any;
    }

    bool solve(glp_prob* problem)
    {
        glp_iocp options{};
        glp_init_iocp(&options);
        options.msg_lev = GLP_MSG_OFF;
        options.presolve = GLP_ON;
        options.tol_obj = 1e-11;
        options.tm_lim = static_cast<int>(
            m_deadline.isForever() ? options.tm_lim
                                   : std::clamp<qint64>(m_deadline.remainingTime(), 1, options.tm_lim));
        options.cb_info = this;
        options.cb_func = [](glp_tree* tree, void* cluster) {
            if (static_cast<const Cluster*>(cluster)->mustStop()) {
                glp_ios_terminate(tree);
            }
        };
        return glp_intopt(problem, &options) == 0 && glp_mip_status(problem) == GLP_OPT;
    }

    const std::vector<double>& m_costs;
    std::vector<const CoverDemand*> m_demands;
    std::map<int, std::vector<const CoverDemand*>> m_served;
    std::vector<int> m_items;
    std::map<int, int> m_columns;
    std::set<CoverRow> m_rows;
    Chosen m_best;
    QDeadlineTimer m_deadline;
    const Progress* m_progress = nullptr;
};

std::vector<std::unique_ptr<Cluster>> clustersOf(const std::vector<double>& costs,
                                                 const std::vector<CoverDemand>& demands)
{
    boost::disjoint_sets_with_storage<> sets(costs.size());
    for (const CoverDemand& demand : demands) {
        for (const int item : demand.items) {
            sets.union_set(static_cast<size_t>(demand.items.front()), static_cast<size_t>(item));
        }
    }
    std::map<size_t, std::vector<const CoverDemand*>> grouped;
    for (const CoverDemand& demand : demands) {
        grouped[sets.find_set(static_cast<size_t>(demand.items.front()))].push_back(&demand);
    }
    std::vector<std::unique_ptr<Cluster>> clusters;
    clusters.reserve(grouped.size());
    for (auto& [root, members] : grouped) {
        clusters.push_back(std::make_unique<Cluster>(costs, std::move(members)));
    }
    std::ranges::stable_sort(clusters, {}, &Cluster::size);
    return clusters;
}

} // namespace

Cover cheapestCover(const std::vector<double>& costs, const std::vector<CoverDemand>& demands,
                    QDeadlineTimer deadline, Progress& progress)
{
    Cover cover{Chosen(costs.size())};
    const auto clusters = clustersOf(costs, demands);
    const auto release = qScopeGuard(glp_free_env);
    for (qsizetype i = 0; i < std::ssize(clusters); ++i) {
        progress.step(i, std::ssize(clusters));
        // The small ones come first, and leave their time to the large.
        const QDeadlineTimer share =
            deadline.isForever()
                ? deadline
                : QDeadlineTimer(deadline.remainingTime() / std::min<qsizetype>(4, std::ssize(clusters) - i));
        cover.proved = clusters[i]->search(share, progress) && cover.proved;
        clusters[i]->addBestTo(cover.chosen);
    }
    progress.step(1, 1);
    return cover;
}

} // namespace lopa
