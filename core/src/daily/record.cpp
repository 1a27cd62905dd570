#include "daily/record.hpp"

#include <algorithm>

#include "cycle/achieved_service.hpp"
#include "daily/calendar.hpp"
#include "demand/families.hpp"
#include "solvers/optimise.hpp"

namespace newsvendor {
namespace {

constexpr std::size_t flat_order_days = 182;
/// Over fewer days the interval is too rough: on noise it showed a gain in up to 6% of series.
constexpr std::size_t fewest_days_to_help = 28;

std::vector<double> running_service(Measure measure, const std::vector<TestedPeriod>& periods) {
  AchievedService achieved(measure, days_in_week);
  std::vector<double> service;
  for (const TestedPeriod& period : periods) {
    achieved.add(period.signal, period.plan.order, period.sales.sold);
    service.push_back(achieved.service());
  }
  return service;
}

}  // namespace

PlacedOrder flat_order(const Problem& terms, const std::vector<double>& demand) {
  if (terms.fixed_commitment && !terms.can_top_up())
    return {*terms.fixed_commitment, *terms.fixed_commitment};
  std::vector<Weighted<double>> recent;
  for (std::size_t t = demand.size() - std::min(demand.size(), flat_order_days); t < demand.size(); ++t)
    recent.push_back({demand[t]});
  // It is all committed, unless the terms fix the commitment or make a top-up no dearer.
  const bool committed = !terms.fixed_commitment && terms.commitment_saving() >= 0;
  Problem problem = terms;
  problem.set_signals({{1, table_distribution(std::move(recent))}});
  if (!committed) problem.economics.commit_cost = terms.unit_cost();
  problem.economics.top_up_cost.reset();
  problem.fixed_commitment.reset();
  problem.min_commitment = terms.lowest_commitment();
  problem.max_order = terms.highest_order(problem.signals.front());
  problem.step = 0;
  const double best = target_reachable(problem) ? optimise(problem).commitment : problem.max_order;
  // The search ends a rounding error past the value that it finds.
  const double order = std::max(terms.lattice().up(best * (1 - 1e-12)), problem.min_commitment);
  return {committed ? order : problem.min_commitment, order};
}

DailyRecord record_of(const Problem& terms, const std::vector<TestedPeriod>& periods) {
  DailyRecord record;
  record.running_service = running_service(terms.target.value_or(Target{}).measure, periods);
  std::vector<TestedPeriod> scored = periods;
  std::vector<std::size_t> weekdays;
  for (TestedPeriod& period : scored) {
    record.demand.push_back(period.sales.sold);
    record.sold_out.push_back(period.sales.sold_out);
    // Demand has been estimated, and the score wants its signals numbered from 0 with no gaps.
    period.sales.sold_out = false;
    if (std::count(weekdays.begin(), weekdays.end(), period.signal) == 0) weekdays.push_back(period.signal);
    period.signal = static_cast<std::size_t>(std::find(weekdays.begin(), weekdays.end(), period.signal) -
                                             weekdays.begin());
  }
  record.score = score_backtest(terms.economics, terms.target, scored);
  if (periods.size() < fewest_days_to_help && record.score.verdict == Verdict::helps)
    record.score.verdict = Verdict::unclear;
  return record;
}

}  // namespace newsvendor
