/// Facts about the model, on seeded random scenarios. A failure prints its scenario.

#include <algorithm>
#include <cmath>

#include "model/model.hpp"
#include "newsvendor/solve.hpp"
#include "solvers/order_rule.hpp"
#include "solvers/solution.hpp"
#include "support/examples.hpp"
#include "support/plan_faults.hpp"
#include "support/random_scenario.hpp"
#include "support/scenario_json.hpp"

namespace newsvendor::testing {
namespace {

template <class Check>
void for_smooth_scenarios(const Check& check) {
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Scenario scenario = smooth_scenario(seed);
    INFO(to_json(scenario));
    check(scenario, solve(scenario));
  }
}

}  // namespace

TEST_CASE("the target is met, exactly if it has a price, and the Lagrangian certifies the plan") {
  for_smooth_scenarios([](const Scenario& scenario, const Plan& plan) {
    const double spare = plan.service.of(scenario.target->measure) - scenario.target->level;
    CHECK(spare >= -1e-12);
    CHECK(plan.multiplier.value() * spare == within(0, 1e-8));
    CHECK(plan.method == Method::smooth);
    CHECK(plan.upper_bound == within(plan.profit, 1e-8));
  });
}

TEST_CASE("no nearby feasible plan earns more") {
  int feasible = 0;
  for_smooth_scenarios([&](const Scenario& scenario, const Plan& plan) {
    const Problem problem = make_model(scenario).problem;
    Dice dice(1);
    double best = -infinity;
    for (int trial = 0; trial < 100; ++trial) {
      const double reach = dice.log_between(1e-3, 10);
      const double commitment = std::max(0.0, plan.commitment + dice.between(-reach, reach));
      std::vector<Order> orders;
      for (const SignalPlan& row : plan.signals) {
        orders.push_back(Order::of(std::max(commitment, *row.order_up_to + dice.between(-reach, reach))));
      }
      if (expected_deficit(problem, orders) > problem.allowed_deficit()) continue;
      ++feasible;
      best = std::max(best, expected_profit(problem, commitment, orders));
    }
    CHECK(best <= plan.profit + 1e-9);
  });
  CHECK(feasible > 2000);
}

TEST_CASE("the multiplier is the slope of profit in the target") {
  for_smooth_scenarios([](Scenario scenario, const Plan& plan) {
    constexpr double nudge = 1e-6;
    scenario.target->level += nudge;
    const double higher = solve(scenario).profit;
    scenario.target->level -= 2 * nudge;
    CHECK((solve(scenario).profit - higher) / (2 * nudge) ==
          Approx(plan.multiplier.value()).epsilon(1e-5).margin(1e-6));
  });
}

TEST_CASE("imputed shortage costs reproduce the plan without a target") {
  int checked_plans = 0;
  for_smooth_scenarios([&](const Scenario& scenario, const Plan& plan) {
    const auto has_cost = [](const SignalPlan& row) { return row.shortage_cost.has_value(); };
    if (!std::all_of(plan.signals.begin(), plan.signals.end(), has_cost)) return;
    ++checked_plans;
    Problem problem = make_model(scenario).problem;
    problem.target.reset();
    double commitment_slope = problem.commitment_saving();
    for (std::size_t i = 0; i < plan.signals.size(); ++i) {
      const SignalState& signal = problem.signals[i];
      problem.economics.shortage_penalty =
          scenario.economics.shortage_penalty + plan.signals[i].shortage_cost.value();
      CHECK(std::max(plan.commitment, order_up_to(problem, signal, 0)) ==
            Approx(plan.signals[i].order).epsilon(1e-8));
      commitment_slope +=
          signal.probability * std::min(0.0, problem.marginal_gain(signal, plan.commitment, 0));
    }
    CHECK(commitment_slope == within(0, 1e-7));
  });
  CHECK(checked_plans > 30);
}

TEST_CASE("scaling all demand scales orders, profit and the multiplier") {
  for_smooth_scenarios([](const Scenario& scenario, const Plan& plan) {
    for (const double factor : {1e-5, 3e6}) {
      Scenario scaled = scenario;
      for (Signal& signal : scaled.signals) {
        Demand& demand = signal.demand;
        for (auto* size : {&demand.mean, &demand.sd, &demand.min, &demand.mode, &demand.max}) {
          if (*size) **size *= factor;
        }
      }
      const Plan large = solve(scaled);
      CHECK(large.commitment / factor == Approx(plan.commitment).epsilon(1e-8));
      CHECK(large.profit / factor == within(plan.profit, 1e-7));
      CHECK(large.multiplier.value() / factor == Approx(plan.multiplier.value()).epsilon(1e-7));
    }
  });
}

TEST_CASE("of equally good commitments the smallest is chosen") {
  Scenario equal_costs = paper_example();
  equal_costs.economics.top_up_cost = 2;
  CHECK(solve(equal_costs).commitment == 0);

  // Between 20 and 100 a committed unit saves 2 every day, and loses 4 + 0 on half of them.
  Scenario plateau = scenario_of({{.family = Family::uniform, .min = 10, .max = 20},
                                  {.family = Family::uniform, .min = 100, .max = 120}},
                                 {});
  plateau.economics = {6, 2, 4, 0};
  CHECK(solve(plateau).commitment == within(20, 1e-9));
  plateau.order_step = 1;
  CHECK(solve(plateau).commitment == 20);
}

TEST_CASE("a fill target is met exactly where the order jumps at one multiplier") {
  // Topping up loses 1 a unit, and no unit below 100 is ever left over.
  Scenario scenario = scenario_of({{.family = Family::uniform, .min = 100, .max = 120}},
                                  Target{Measure::aggregate_fill, 0.5});
  scenario.economics.top_up_cost = 7;
  scenario.commitment = 10;
  const Plan plan = solve(scenario);
  CHECK(plan.signals[0].order == within(55, 1e-9));
  CHECK(plan.multiplier.value() == within(110, 1e-7));
}

TEST_CASE("an order that just reaches the largest demand has no shortage cost") {
  const Plan plan = solve(scenario_of(
      {{.family = Family::uniform, .min = 20, .max = 80}, {.family = Family::uniform, .min = 50, .max = 150}},
      Target{Measure::in_stock, 0.8}));
  CHECK(plan.signals[0].order == within(80, 1e-8));
  CHECK_FALSE(plan.signals[0].shortage_cost);
}

TEST_CASE("a target of 100% covers the largest demand, and has no price") {
  const Plan plan = solve(scenario_of({{.family = Family::triangular, .min = 0, .mode = 10, .max = 30},
                                       {.family = Family::binomial, .trials = 2000, .chance = 0.5}},
                                      Target{Measure::average_fill, 1}));
  CHECK(plan.signals[0].order == 30);
  CHECK(plan.signals[1].order == 2000);
  CHECK_FALSE(plan.multiplier);
}

TEST_CASE("extreme scenarios get a sound plan or a true error") {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const Scenario scenario = extreme_scenario(seed);
    INFO(to_json(scenario));
    CHECK(solve_and_judge(scenario).fault.empty());
  }
}

}  // namespace newsvendor::testing
