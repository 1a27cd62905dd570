#include "daily/steering.hpp"

#include <algorithm>
#include <cmath>

#include "demand/families.hpp"
#include "solvers/lattice/best_order.hpp"
#include "solvers/optimise.hpp"
#include "solvers/order_rule.hpp"

namespace newsvendor {
namespace {

/// The pressure of one unit of debt. More keeps service closer to the target, and costs more profit.
constexpr double debt_gain = 0.35;
/// However much is ordered, a day repays only the allowed deficit; so more pressure would be waste.
constexpr double most_pressure = 3;
/// A target that is out of reach, or that never binds, must not wind the debt up for ever.
constexpr double most_debt = 20;
constexpr double most_credit = 8;
/// A debt beyond what chance runs up means that the forecasts are of the wrong shape. Each day it stays, it
/// adds to a pressure that lasts until the plan is in credit.
constexpr double usual_debt = 3;
constexpr double lasting_gain = 0.003;
constexpr double most_lasting_pressure = 12;

/// The best order in packs at this multiplier, from `lowest` up.
double order_in_packs(const Problem& problem, const SignalState& signal, double multiplier, double lowest) {
  const double highest = problem.highest_order(signal);
  if (lowest >= highest || signal.demand->mean() == 0) return lowest;
  if (!problem.single_peaked(signal)) return best_order(problem, signal, multiplier, lowest, highest);
  const auto value = [&](double order) { return problem.value(signal, order, multiplier); };
  // Counts have no density for λ to act on, so under an in-stock target they climb from Q̄ at λ = 0.
  const bool climbs = signal.demand->traits().discrete && problem.in_stock_target();
  const Lattice lattice = problem.lattice();
  double order =
      std::clamp(lattice.down(order_up_to(problem, signal, climbs ? 0 : multiplier)), lowest, highest);
  for (double best = value(order); order < highest;) {
    const double next = lattice.up(order + lattice.step / 2);
    const double next_value = value(next);
    if (next_value <= best) break;
    order = next;
    best = next_value;
  }
  return order;
}

}  // namespace

Steering::Steering(Problem terms) : terms_(std::move(terms)), commitment_(terms_.lowest_commitment()) {}

double Steering::debt_unit(SampleMoments typical) const {
  if (terms_.in_stock_target()) return 1;
  const double units = 0.9 * typical.sd + terms_.allowed_deficit() * typical.mean;
  return terms_.measure() == Measure::average_fill ? units / typical.mean : units;
}

double Steering::multiplier_unit(SampleMoments typical) const {
  const double units = terms_.in_stock_target() ? std::max(typical.sd, terms_.step / 2) : typical.mean;
  return terms_.swing() * units / 2;
}

double Steering::pressure(SampleMoments typical) const {
  if (!terms_.target) return 0;
  double gain = debt_gain / debt_unit(typical);
  if (!terms_.can_top_up()) {
    // Only the commitment can repay the debt, and it stands for a month: it aims to repay about half.
    const double daily = terms_.measure() == Measure::aggregate_fill ? typical.mean : 1;
    gain = std::min(gain, 0.015 / (terms_.allowed_deficit() * daily));
  }
  return std::clamp(gain * debt_, -most_pressure, most_pressure) + lasting_pressure_;
}

double Steering::multiplier(SampleMoments typical) const {
  if (!terms_.target) return 0;
  return multiplier_unit(typical) * std::max(0.0, unpressed_multiplier_ * std::exp(pressure(typical)) - 1);
}

Problem Steering::problem_of(const std::vector<SampleMoments>& forecasts) const {
  std::vector<SignalState> signals;
  for (const auto [mean, sd] : forecasts) {
    signals.push_back({1 / static_cast<double>(forecasts.size()),
                       mean > 0 ? lognormal_distribution(mean, sd) : table_distribution({{0.0}})});
  }
  Problem problem = terms_;
  problem.set_signals(std::move(signals));
  problem.max_order = terms_.highest_order(problem.signals.front());
  problem.min_commitment = terms_.lowest_commitment();
  problem.step = 0;
  return problem;
}

void Steering::review(const std::vector<SampleMoments>& forecasts, SampleMoments typical, bool new_month) {
  if (new_month) commitment_ = terms_.lowest_commitment();
  Problem problem = problem_of(forecasts);
  if (problem.mean_demand == 0) return;
  reachable_service_ = 1 - problem.least_deficit();
  if (!new_month && !terms_.can_top_up()) return;
  if (!new_month) problem.fixed_commitment = commitment_;
  const double pressed = pressure(typical);
  if (terms_.target) {
    // The deficit falls about as 1/λ. The last of the reachable service would cost without limit.
    const double allowed = terms_.allowed_deficit();
    const double least = problem.least_deficit();
    const double asked = std::min(allowed * std::exp(-pressed), (1 + allowed) / 2);
    problem.target->level = 1 - std::max(asked, least + std::min(least, 1 - least) / 10);
  }
  const Solution plan = optimise(problem);
  // A target that does not bind says nothing of how far λ is from rising.
  const bool slack = plan.multiplier == 0 && pressed < 0;
  unpressed_multiplier_ = slack ? 1 : (1 + plan.multiplier / multiplier_unit(typical)) * std::exp(-pressed);
  if (!new_month) return;
  const double rounded = terms_.lattice().down(plan.commitment + terms_.step / 2);
  commitment_ = std::clamp(rounded, problem.min_commitment, problem.max_order);
}

double Steering::order(const DistributionPtr& forecast, SampleMoments typical) const {
  if (!terms_.can_top_up() || typical.mean == 0) return commitment_;
  Problem problem = terms_;
  problem.mean_demand = typical.mean;
  return order_in_packs(problem, {1, forecast}, multiplier(typical), commitment_);
}

void Steering::record(double order, double demand, double forecast, SampleMoments typical) {
  // A day on which the product was not on sale earns no credit.
  if (!terms_.target || forecast == 0) return;
  const double allowed = terms_.allowed_deficit();
  const double lost = std::max(0.0, demand - order);
  if (terms_.in_stock_target()) {
    debt_ += (lost > 0 ? 1 : 0) - allowed;
  } else {
    const bool by_day = terms_.measure() == Measure::average_fill;
    debt_ += (lost - allowed * demand) / (by_day ? std::max(forecast, typical.mean / 10) : 1);
  }
  const double unit = debt_unit(typical);
  debt_ = std::clamp(debt_, -most_credit * unit, most_debt * unit);
  // A month with no way to answer runs up more.
  const double usual = terms_.can_top_up() ? usual_debt : 4 * usual_debt;
  const double unusual_debt = debt_ / unit - std::clamp(debt_ / unit, 0.0, usual);
  const bool in_vain = reachable_service_ < terms_.target->level;
  const double change = lasting_gain * (in_vain ? -usual_debt : unusual_debt);
  lasting_pressure_ = std::clamp(lasting_pressure_ + change, 0.0, most_lasting_pressure);
}

}  // namespace newsvendor
