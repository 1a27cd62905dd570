#include <algorithm>
#include <cmath>
#include <limits>
#include <random>

#include "cycle_cases.hpp"
#include "solvers/optimise.hpp"

namespace cycle_cases {
namespace {

constexpr double ruled_out = -std::numeric_limits<double>::infinity();
constexpr int most_demand = 6;

/// Tries every order after every history of signals and demands, and judges the contract only at the end. It
/// shares nothing with the recursion: no states, multipliers or distribution functions.
struct EveryPath {
  const Scenario& scenario;
  int periods;
  int required;
  double commitment;
  double penalty = -ruled_out;

  [[nodiscard]] double after(int period, int met, const std::vector<double>& chances) const {
    if (period == periods) return met < required ? -penalty : 0;
    double mean = 0;
    for (std::size_t x = 0; x < chances.size(); ++x) {
      if (chances[x] > 0) mean += chances[x] * best(period, met, x, chances);
    }
    return mean;
  }

  [[nodiscard]] double best(int period, int met, std::size_t x, const std::vector<double>& chances) const {
    const Economics& money = scenario.economics;
    const Demand& demand = scenario.signals[x].demand;
    const std::vector<double>& next = scenario.transitions.empty() ? chances : scenario.transitions[x];
    const double outcomes[] = {after(period + 1, met, next), after(period + 1, met + 1, next)};
    const double step = scenario.order_step.value_or(1);
    const double limit = money.top_up_cost ? scenario.max_order.value_or(most_demand + step) : commitment;
    double most = ruled_out;
    for (int packs = 0; commitment + packs * step <= limit; ++packs) {
      const double order = commitment + packs * step;
      double value = -money.commit_cost * commitment - money.top_up_cost.value_or(0) * (order - commitment);
      for (std::size_t i = 0; i < demand.values.size(); ++i) {
        const double sold = std::min(order, demand.values[i]);
        value += demand.weights[i] *
                 (money.price * sold - money.leftover_cost * (order - sold) -
                  money.shortage_penalty * (demand.values[i] - sold) + outcomes[demand.values[i] <= order]);
      }
      most = std::max(most, value);
    }
    return most;
  }
};

Scenario tiny_scenario(std::mt19937& random) {
  const auto up_to = [&](unsigned most) { return static_cast<double>(random() % (most + 1)); };
  Scenario scenario{.economics = {.price = 3 + up_to(5),
                                  .commit_cost = 1 + up_to(2),
                                  .top_up_cost = 1 + up_to(7),
                                  .leftover_cost = up_to(2) - 0.5,
                                  .shortage_penalty = up_to(1)},
                    .target = Target{Measure::in_stock, (2 + up_to(6)) / 8}};
  for (const char* name : {"A", "B"}) {
    const double first = (1 + up_to(4)) / 8;
    const double second = (1 + up_to(1)) / 8;
    const Demand demand{.family = Family::table,
                        .values = {up_to(2), up_to(4), up_to(most_demand)},
                        .weights = {first, second, 1 - first - second}};
    scenario.signals.push_back({name, {}, demand});
  }
  if (up_to(1) == 0) {
    const double stay = up_to(3) / 4;
    scenario.transitions = {{stay, 1 - stay}, {1 - stay, stay}};
  } else {
    scenario.signals[0].probability = up_to(4) / 4;
    scenario.signals[1].probability = 1 - *scenario.signals[0].probability;
  }
  if (up_to(5) == 0) scenario.economics.top_up_cost.reset();
  if (up_to(3) == 0) scenario.order_step = 2;
  if (up_to(3) == 0) scenario.max_order = 4 + up_to(1);
  if (up_to(4) == 0) scenario.min_commitment = up_to(3);
  if (up_to(3) == 0) scenario.commitment = 3;
  return scenario;
}

std::vector<double> first_chances(const Scenario& scenario) {
  return {scenario.signals[0].probability.value_or(0.5), scenario.signals[1].probability.value_or(0.5)};
}

double best_of_every_path(const Scenario& scenario, int periods, int required) {
  double most = ruled_out;
  for (int commitment = 0; commitment <= scenario.max_order.value_or(most_demand); ++commitment) {
    const bool allowed = scenario.commitment ? commitment == *scenario.commitment
                                             : std::fmod(commitment, scenario.order_step.value_or(1)) == 0;
    if (!allowed || commitment < scenario.min_commitment.value_or(0)) continue;
    const EveryPath paths{scenario, periods, required, static_cast<double>(commitment)};
    most = std::max(most, paths.after(0, 0, first_chances(scenario)) / periods);
  }
  return most;
}

}  // namespace

TEST_CASE("cycle: the recursion equals exhaustive search on tiny cases") {
  std::mt19937 random(4);
  int guaranteed = 0;
  int unguaranteed = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const Scenario scenario = tiny_scenario(random);
    const int periods = 1 + trial % 4;
    const int required = static_cast<int>(std::ceil(periods * scenario.target->level));
    const double expected = best_of_every_path(scenario, periods, required);
    CAPTURE(trial, expected);
    try {
      const Cycle result = cycle(scenario, {periods});
      REQUIRE(result.required == required);
      REQUIRE(result.adaptive.has_value() == (expected != ruled_out));
      if (result.adaptive) REQUIRE(result.adaptive->profit == near(expected, 1e-9));
      ++(result.adaptive ? guaranteed : unguaranteed);
    } catch (const InputError& error) {
      REQUIRE(error.code() == ErrorCode::infeasible);
      REQUIRE(expected == ruled_out);
    }
  }
  CHECK(guaranteed > 250);
  CHECK(unguaranteed > 10);
}

TEST_CASE("cycle: at a confidence, no policy is as safe and earns more, and a lower penalty is not enough") {
  std::mt19937 random(7);
  int penalised = 0;
  int out_of_reach = 0;
  for (int trial = 0; trial < 400; ++trial) {
    Scenario scenario = tiny_scenario(random);
    scenario.commitment = 3;
    const int periods = 1 + trial % 4;
    const double confidence = 0.61 + 0.09 * (trial % 5);
    const int required = static_cast<int>(std::ceil(periods * scenario.target->level));
    const auto best_under = [&](double penalty) {
      return EveryPath{scenario, periods, required, 3, penalty}.after(0, 0, first_chances(scenario));
    };
    // The best value falls with the penalty at the rate of the best policy's risk.
    const auto chance_between = [&](double low, double high) {
      return 1 - (best_under(low) - best_under(high)) / (high - low);
    };
    const auto result = if_feasible([&] { return cycle(scenario, {periods, 1, confidence}); });
    if (!result) continue;
    CAPTURE(trial);
    if (!result->adaptive) {
      REQUIRE(chance_between(1e6, 2e6) < confidence);
      ++out_of_reach;
      continue;
    }
    const auto& [commitment, profit, orders, chance, found] = *result->adaptive;
    const double penalty = found.value();
    REQUIRE(chance >= confidence);
    REQUIRE(periods * profit - penalty * (1 - chance) == near(best_under(penalty), 1e-9));
    if (penalty < 1e-3) continue;
    REQUIRE(chance_between(0.998 * penalty, 0.999 * penalty) < confidence);
    ++penalised;
  }
  CHECK(penalised > 80);
  CHECK(out_of_reach > 5);
}

TEST_CASE("cycle: the best commitment is the highest of several peaks") {
  std::mt19937 random(11);
  int with_several_peaks = 0;
  for (int trial = 0; trial < 30; ++trial) {
    Scenario scenario = alternating({Measure::in_stock, 0.7});
    scenario.economics.top_up_cost = 3 + trial % 5;
    for (Signal& signal : scenario.signals) {
      signal.demand = {.family = Family::table};
      for (int i = 0; i < 4; ++i) signal.demand.values.push_back(static_cast<double>(random() % 60));
    }
    std::vector<double> commitments;
    for (int q = 0; q <= 60; ++q) commitments.push_back(q);
    std::vector<double> profits;
    for (const CycleCurvePoint& point : cycle_curve(scenario, {10}, commitments).points) {
      profits.push_back(point.adaptive.at(0).value().profit);
    }
    int peaks = 0;
    for (int q = 1; q < 60; ++q) peaks += profits[q] > std::max(profits[q - 1], profits[q + 1]) + 1e-9;
    with_several_peaks += peaks > 1;
    CAPTURE(trial);
    CHECK(adaptive_of(scenario, 10).profit == near(*std::max_element(profits.begin(), profits.end()), 1e-9));
  }
  CHECK(with_several_peaks > 0);
}

}  // namespace cycle_cases
