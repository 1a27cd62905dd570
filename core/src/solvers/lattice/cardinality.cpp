#include "solvers/lattice/cardinality.hpp"

#include <algorithm>
#include <cmath>

namespace newsvendor {
namespace {

/// The rarest signal's pack counts at most so often, and each other's count must be this close to its share.
constexpr int max_rarest_count = 10;
constexpr double count_error = 0.08;
/// The search for a multiplier first steps by this share of its scale, and then ever further by this factor.
constexpr double first_stride = 1e-3;
constexpr double stride_growth = 6;
constexpr int max_strides = 8;
constexpr int max_cuts = 30;
/// Of the gap.
constexpr double bound_precision = 0.1;

/// A plan, perhaps a mix, that maximises the Lagrangian at its multipliers.
struct DualPoint {
  Multipliers multipliers;
  Totals totals;

  [[nodiscard]] double bound() const { return multipliers.value(totals); }
};

/// A constraint's multiplier, and what a plan has to spare under it: the slope of the bound in that
/// multiplier.
struct Constraint {
  double Multipliers::*multiplier;
  double Totals::*spare;
  /// The size of the multiplier.
  double scale;
};

/// A bound need not be lower than `floor`, nor closer than `precision` to its least value.
struct Goal {
  double floor;
  double precision;
};

/// The bound is convex and piecewise linear in a multiplier. This brackets its least value, and then goes to
/// where the tangents at the bracket's ends cross (Kelley's method).
template <class Respond>
DualPoint minimise_bound(const Respond& respond, Multipliers at, const Constraint& constraint,
                         const Goal& goal) {
  double& multiplier = at.*constraint.multiplier;
  const auto slope = [&](const DualPoint& point) { return point.totals.*constraint.spare; };
  DualPoint last = respond(at);
  DualPoint low = last;
  DualPoint high = last;
  double stride = first_stride * constraint.scale;
  for (int strides = 0; (slope(low) < 0) == (slope(high) < 0); ++strides, stride *= stride_growth) {
    const bool up = slope(last) < 0;
    if (strides == max_strides || last.bound() <= goal.floor || (!up && multiplier == 0)) return last;
    multiplier = std::max(0.0, multiplier + (up ? stride : -stride));
    (up ? low : high) = last;
    (up ? high : low) = last = respond(at);
  }
  for (int cuts = 0;; ++cuts) {
    const double from = low.multipliers.*constraint.multiplier;
    const double to = high.multipliers.*constraint.multiplier;
    const double rise = slope(high) - slope(low);
    multiplier = std::clamp(from + low.multipliers.value(low.totals - high.totals) / rise, from, to);
    const Totals mix = low.totals + (high.totals - low.totals) * (-slope(low) / rise);
    last = respond(at);
    if (last.bound() <= goal.floor) return last;
    if (cuts == max_cuts || last.multipliers.value(last.totals - mix) <= goal.precision)
      return {last.multipliers, mix};
    (slope(last) < 0 ? low : high) = last;
  }
}

/// The first of highest value.
const Choice& best_choice(const std::vector<Choice>& choices, const Multipliers& multipliers) {
  const Choice* best = choices.data();
  double most = -infinity;
  for (const Choice& choice : choices) {
    const double value = multipliers.value(choice.totals);
    if (value <= most) continue;
    best = &choice;
    most = value;
  }
  return *best;
}

/// The plans whose packs, counted by `counts`, are more than the mixed plan's (`side` 1) or no more (−1).
Knapsack constrained(Knapsack knapsack, const std::vector<double>& counts, const Solution& mixed, double step,
                     double side) {
  double mixed_packs = 0;
  for (std::size_t signal = 0; signal < counts.size(); ++signal) {
    const Order& order = mixed.orders[signal];
    mixed_packs += counts[signal] * (order.mean() - order.low) / step;
    for (Choice& choice : knapsack.choices[signal])
      choice.totals.spare_packs = side * counts[signal] * std::round((choice.order - order.low) / step);
  }
  knapsack.allowance.spare_packs = side > 0 ? -std::floor(mixed_packs) - 1 : std::floor(mixed_packs);
  return knapsack;
}

/// Moves a knapsack's multipliers to where its bound is least.
void minimise_over_multipliers(Knapsack& knapsack, const Totals& start, double pack_cost, const Goal& goal,
                               Budget& budget) {
  const auto respond = [&](const Multipliers& multipliers) {
    DualPoint point{multipliers, start + knapsack.allowance};
    for (const std::vector<Choice>& choices : knapsack.choices) {
      point.totals = point.totals + best_choice(choices, multipliers).totals;
      budget.spend(1 + choices.size() / 4);
    }
    return point;
  };
  const Constraint target{&Multipliers::service, &Totals::surplus, knapsack.multipliers.service};
  const Constraint cardinality{&Multipliers::packs, &Totals::spare_packs, pack_cost};
  const auto respond_within_cardinality = [&](Multipliers at) {
    // What a pack's service gains or loses in value with λ, ν must about make up for.
    at.packs = pack_cost * std::abs(at.service / target.scale - 1);
    return minimise_bound(respond, at, cardinality, goal);
  };
  knapsack.multipliers =
      minimise_bound(respond_within_cardinality, knapsack.multipliers, target, goal).multipliers;
  // Bound 16: a plan of this part has nothing negative to spare, so it earns at most its Lagrangian.
  knapsack.bound = respond(knapsack.multipliers).bound();
}

}  // namespace

std::vector<double> pack_counts(const Problem& problem) {
  const auto single_peaked = [&](const SignalState& signal) { return problem.single_peaked(signal); };
  if (!std::all_of(problem.signals.begin(), problem.signals.end(), single_peaked)) return {};
  const double rarest = problem.least_probability();
  for (int rarest_count = 1; rarest_count <= max_rarest_count; ++rarest_count) {
    std::vector<double> counts;
    for (const SignalState& signal : problem.signals) {
      const double share = rarest_count * signal.probability / rarest;
      if (std::abs(share - std::round(share)) < count_error) counts.push_back(std::round(share));
    }
    if (counts.size() == problem.signals.size()) return counts;
  }
  return {};
}

std::vector<Knapsack> split_by_cardinality(const Problem& problem, const std::vector<double>& counts,
                                           Knapsack knapsack, const Solution& mixed, double to_beat,
                                           Budget& budget) {
  const Multipliers& multipliers = knapsack.multipliers;
  const double lead = std::max(0.0, knapsack.bound - to_beat);
  for (std::vector<Choice>& choices : knapsack.choices) {
    const double least = multipliers.value(best_choice(choices, multipliers).totals) - lead;
    std::erase_if(choices, [&](const Choice& choice) { return multipliers.value(choice.totals) < least; });
  }
  const double gap = budget.gap(to_beat);
  const double pack_cost = problem.overage() * problem.step * problem.signals[0].probability / counts[0];
  std::vector<Knapsack> parts;
  for (const double side : {-1.0, 1.0}) {
    parts.push_back(constrained(knapsack, counts, mixed, problem.step, side));
    minimise_over_multipliers(parts.back(), {problem.commitment_saving() * mixed.commitment}, pack_cost,
                              {to_beat, bound_precision * gap}, budget);
  }
  if (parts[1].bound > parts[0].bound) std::swap(parts[0], parts[1]);
  // Parts that are bounded no better than the whole would only be searched twice.
  if (parts[0].bound >= knapsack.bound) parts.assign(1, knapsack);
  return parts;
}

}  // namespace newsvendor
