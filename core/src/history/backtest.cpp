#include "newsvendor/backtest.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "history/intervals.hpp"
#include "model/model.hpp"
#include "numerics/checks.hpp"

namespace newsvendor {
namespace {

/// Of profit. A gain that is only the rounding of the profits it came from is none.
constexpr double gain_rounding = 1e-9;
/// Of the flat order: it is moved by ever larger shares until it serves as the plan does.
constexpr double first_order_change = 0.005;
constexpr double order_change_growth = 1.3;

using OrderRuleOf = PlacedOrder TestedPeriod::*;

/// One rule's results, period by period. Each series has the rule's overall figure as its mean.
struct Replay {
  std::vector<double> profit;
  std::vector<double> service;
  double leftover = 0;
  double lost_sales = 0;

  [[nodiscard]] TrackRecord record() const {
    return {mean_estimate(profit), share_estimate(service), leftover, lost_sales};
  }
};

/// A fill rate is a ratio of sums. Each period gets its first-order effect on that ratio (the delta method).
std::vector<double> fill_series(const std::vector<TestedPeriod>& periods, const std::vector<double>& lost,
                                bool by_signal) {
  struct Sums {
    double periods = 0;
    double demand = 0;
    double lost = 0;
  };
  std::vector<Sums> groups(periods.size());
  const auto group_of = [&](std::size_t t) -> Sums& { return groups[by_signal ? periods[t].signal : 0]; };
  for (std::size_t t = 0; t < periods.size(); ++t) {
    Sums& sums = group_of(t);
    sums = {sums.periods + 1, sums.demand + periods[t].sales.sold, sums.lost + lost[t]};
  }
  std::vector<double> series(periods.size(), 1);
  for (std::size_t t = 0; t < periods.size(); ++t) {
    const Sums& sums = group_of(t);
    if (sums.demand == 0) continue;
    const double deficit = sums.lost / sums.demand;
    series[t] = 1 - deficit - (lost[t] - deficit * periods[t].sales.sold) * sums.periods / sums.demand;
  }
  return series;
}

Replay replay(const Economics& economics, Measure measure, const std::vector<TestedPeriod>& periods,
              OrderRuleOf rule) {
  Replay result;
  std::vector<double> lost;
  for (const TestedPeriod& period : periods) {
    const auto [commitment, order] = period.*rule;
    const double sales = std::min(period.sales.sold, order);
    lost.push_back(period.sales.sold - sales);
    result.profit.push_back(period_profit(economics, commitment, order, sales, lost.back()));
    result.service.push_back(lost.back() > 0 ? 0 : 1);
    result.leftover += (order - sales) / periods.size();
    result.lost_sales += lost.back() / periods.size();
  }
  if (measure != Measure::in_stock)
    result.service = fill_series(periods, lost, measure == Measure::average_fill);
  return result;
}

std::vector<double> differences(std::vector<double> first, const std::vector<double>& second) {
  for (std::size_t t = 0; t < first.size(); ++t) first[t] -= second[t];
  return first;
}

double mean_of(const std::vector<double>& series) {
  return std::accumulate(series.begin(), series.end(), 0.0) / static_cast<double>(series.size());
}

/// The profit that the flat order gives up per unit of service, found by scaling it until it serves `goal`.
double flat_price_of_service(const Economics& economics, Measure measure,
                             const std::vector<TestedPeriod>& periods, const Replay& flat, double goal) {
  const double service = mean_of(flat.service);
  const bool raise = goal > service;
  std::vector<TestedPeriod> moved = periods;
  double price = 0;
  for (double change = first_order_change; change < 1; change *= order_change_growth) {
    for (std::size_t t = 0; t < periods.size(); ++t) {
      // Sales in whole units notice nothing less than a whole unit.
      const double step = std::ceil(change * std::max(1.0, periods[t].flat.order));
      const auto shifted = [&](double amount) { return std::max(0.0, amount + (raise ? step : -step)); };
      moved[t].flat = {shifted(periods[t].flat.commitment), shifted(periods[t].flat.order)};
    }
    const Replay other = replay(economics, measure, moved, &TestedPeriod::flat);
    const double reached = mean_of(other.service);
    if (reached != service) price = (mean_of(flat.profit) - mean_of(other.profit)) / (reached - service);
    if (raise ? reached >= goal : reached <= goal) break;
  }
  return std::max(0.0, price);
}

/// The gap in service that one period would open if demand passed the smaller of the two orders.
double one_period_of_service(Measure measure, const std::vector<TestedPeriod>& periods) {
  double squares = 0;
  double sold = 0;
  for (const TestedPeriod& period : periods) {
    squares += std::pow(period.plan.order - period.flat.order, 2);
    sold += period.sales.sold;
  }
  if (squares == 0 || sold == 0) return 0;
  const auto count = static_cast<double>(periods.size());
  return measure == Measure::in_stock ? 1 / count : std::sqrt(squares / count) / sold;
}

/// Any rule earns more by serving less, so the gap in service is priced in. Service that is above both the
/// target and the flat order's earns the plan no credit.
Estimate gain_at_equal_service(const Economics& economics, const Target& target,
                               const std::vector<TestedPeriod>& periods, const Replay& plan,
                               const Replay& flat) {
  const double achieved = mean_of(plan.service);
  const double flat_service = mean_of(flat.service);
  const double goal = std::min(achieved, std::max(target.level, flat_service));
  const auto price_up_to = [&](double service) {
    return flat_price_of_service(economics, target.measure, periods, flat, service);
  };
  // A gap that came out as none is as uncertain as any other, so it needs a price too: that of half as many
  // misses again.
  const double misses = std::max(1 - flat_service, 1 / static_cast<double>(periods.size()));
  const bool no_gap = std::abs(goal - flat_service) <= service_tolerance;
  const double price = price_up_to(no_gap ? flat_service - misses / 2 : goal);
  std::vector<double> gains = differences(plan.profit, flat.profit);
  for (std::size_t t = 0; t < gains.size(); ++t) {
    gains[t] += price * (plan.service[t] - flat.service[t] - (achieved - goal));
  }
  // Stock-outs are rare, so two rules often run out on the very same days by luck, and their gap seems to
  // have no variance. It is never surer than one day more or less.
  return mean_estimate(gains, price * one_period_of_service(target.measure, periods));
}

Verdict verdict_on(const Estimate& gain, double profit) {
  const double rounding = gain_rounding * std::abs(profit);
  if (gain.low > rounding) return Verdict::helps;
  return gain.value > rounding ? Verdict::unclear : Verdict::no_help;
}

void check_tested(const std::vector<TestedPeriod>& periods) {
  if (periods.size() < 2) refuse({"periods"}, {"A back-test needs at least two periods. Give more."});
  for (const TestedPeriod& period : periods) {
    if (period.signal >= periods.size())
      refuse({"periods"}, {"A signal's number is too high. Number them from 0."});
    for (const double amount : {period.sales.sold, period.plan.commitment, period.plan.order,
                                period.flat.commitment, period.flat.order}) {
      checked(amount, Sign::non_negative, {"periods"}, "An amount sold or ordered");
    }
  }
}

}  // namespace

BacktestScore score_backtest(const Economics& economics, const std::optional<Target>& target,
                             const std::vector<TestedPeriod>& periods) {
  check_amounts(economics);
  if (target) check_level(target->level, "target.level");
  check_tested(periods);
  const auto [measure, level] = target.value_or(Target{});
  const Replay plan = replay(economics, measure, periods, &TestedPeriod::plan);
  const Replay flat = replay(economics, measure, periods, &TestedPeriod::flat);

  BacktestScore score;
  score.plan = plan.record();
  score.flat = flat.record();
  score.running_gain = differences(plan.profit, flat.profit);
  score.gain = mean_estimate(score.running_gain);
  for (std::size_t t = 1; t < periods.size(); ++t) score.running_gain[t] += score.running_gain[t - 1];
  score.fair_gain = target ? gain_at_equal_service(economics, *target, periods, plan, flat) : score.gain;
  score.verdict = verdict_on(score.fair_gain, score.flat.profit.value);
  if (target) {
    const Estimate& service = score.plan.service;
    score.target_result = service.value >= level - service_tolerance ? TargetResult::met
                          : service.high >= level                    ? TargetResult::within_chance
                                                                     : TargetResult::missed;
  }
  for (const TestedPeriod& period : periods) {
    if (period.sales.sold_out && period.plan.order >= period.sales.sold) ++score.unverified_periods;
  }
  return score;
}

}  // namespace newsvendor
