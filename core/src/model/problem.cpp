#include "model/problem.hpp"

#include <algorithm>
#include <cmath>

namespace newsvendor {
namespace {

double value_given(const Problem& problem, const SignalState& signal, double order, Shortfall shortfall,
                   double multiplier) {
  const auto [tail, lost] = shortfall;
  return problem.profit(signal, 0, order, lost) -
         multiplier * (problem.in_stock_target() ? tail : problem.fill_weight(signal) * lost);
}

}  // namespace

void Problem::set_signals(std::vector<SignalState> states) {
  signals = std::move(states);
  mean_demand = 0;
  for (const SignalState& signal : signals) mean_demand += signal.probability * signal.demand->mean();
}

double Problem::least_probability() const {
  double least = 1;
  for (const SignalState& signal : signals) least = std::min(least, signal.probability);
  return least;
}

double Problem::mean_spread() const {
  double spread = 0;
  for (const SignalState& signal : signals) spread += signal.probability * signal.demand->traits().sd;
  return spread;
}

double Problem::money_scale() const {
  const double units = lowest_commitment() + mean_demand + mean_spread();
  // The penalty is left out: however large, it multiplies lost sales alone and cancels against nothing.
  const double per_unit = economics.price + std::abs(economics.leftover_cost);
  return units * (per_unit + std::max(economics.commit_cost, unit_cost())) + economics.fixed_cost;
}

double Problem::lowest_commitment() const { return fixed_commitment.value_or(lattice().up(min_commitment)); }

double Problem::highest_commitment() const {
  double highest = fixed_commitment.value_or(lattice().down(max_commitment));
  for (const SignalState& signal : signals) highest = std::min(highest, highest_order(signal));
  return highest;
}

double Problem::highest_order(const SignalState& signal) const {
  if (fixed_commitment && !can_top_up()) return *fixed_commitment;
  return lattice().down(std::min(max_order, signal.max_order));
}

double Problem::profit(const SignalState& signal, double commitment, double order, double lost) const {
  return period_profit(economics, commitment, order, signal.demand->mean() - lost, lost);
}

double Problem::fill_weight(const SignalState& signal) const {
  const double mean = measure() == Measure::average_fill ? signal.demand->mean() : mean_demand;
  return mean > 0 ? 1 / mean : 0;
}

double Problem::deficit(const SignalState& signal, double order) const {
  return in_stock_target() ? signal.demand->tail(order)
                           : fill_weight(signal) * signal.demand->lost_sales(order);
}

double Problem::value(const SignalState& signal, double order, double multiplier) const {
  return value_given(*this, signal, order, signal.demand->shortfall(order), multiplier);
}

double Problem::value_gain(const SignalState& signal, double from, double to, double multiplier) const {
  const auto [low, high] = std::minmax(from, to);
  const Shortfall at_high = signal.demand->shortfall(high);
  const Shortfall at_low = signal.demand->shortfall_below(low, high, at_high);
  const double gain = value_given(*this, signal, high, at_high, multiplier) -
                      value_given(*this, signal, low, at_low, multiplier);
  return to > from ? gain : -gain;
}

double Problem::flat_deficit(double order) const {
  double total = 0;
  for (const SignalState& signal : signals) total += signal.probability * deficit(signal, order);
  return total;
}

double Problem::least_deficit() const {
  double total = 0;
  for (const SignalState& signal : signals) {
    const double order = highest_order(signal);
    if (!std::isinf(order)) total += signal.probability * deficit(signal, order);
  }
  return total;
}

double Problem::service_slope(const SignalState& signal, double order) const {
  return in_stock_target() ? signal.demand->density(order) : fill_weight(signal) * signal.demand->tail(order);
}

double Problem::marginal_gain(const SignalState& signal, double order, double multiplier) const {
  const double tail = signal.demand->tail(order);
  const double gain = swing() * tail - overage();
  if (multiplier == 0) return gain;
  return gain + multiplier * (in_stock_target() ? signal.demand->density(order) : fill_weight(signal) * tail);
}

bool Problem::log_concave_on_lattice(const Distribution& demand) const {
  const Traits& traits = demand.traits();
  // Steps of part of a unit pass a whole-unit cdf's jumps unevenly.
  const bool even_steps = !traits.discrete || traits.sd == 0 || (step > 0 && step == std::floor(step));
  return even_steps && demand.log_concave_cdf();
}

bool Problem::single_peaked(const SignalState& signal) const {
  return !in_stock_target() || (underage() > 0 && log_concave_on_lattice(*signal.demand));
}

}  // namespace newsvendor
