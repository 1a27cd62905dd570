/// Values that came from elsewhere: from textbooks, or from SciPy 1.10 (SLSQP on the primal problem for
/// smooth cases, HiGHS at every commitment for whole units).

#include <cmath>

#include "newsvendor/analysis.hpp"
#include "newsvendor/solve.hpp"
#include "support/examples.hpp"

namespace newsvendor::testing {

TEST_CASE("the worked example has SciPy's answers under each target") {
  struct Row {
    std::optional<Target> target;
    double commitment, multiplier, quiet_up_to, busy_up_to, profit;
  };
  for (const Row& row : {
           Row{{}, 58.489232329, 0, 47.2998144531, 94.5996289062, 215.939245984},
           Row{{{Measure::in_stock, 0.8}},
               71.1589576453,
               147.009019435,
               63.1314119563,
               113.962354428,
               202.124334939},
           Row{{{Measure::aggregate_fill, 0.95}},
               64.9182237038,
               412.628839366,
               57.0173264098,
               114.03465282,
               205.762470657},
           Row{{{Measure::average_fill, 0.95}},
               66.16392173,
               361.200546971,
               58.6885550995,
               109.40648727,
               208.788102776},
       }) {
    const Plan plan = solve(paper_example(row.target));
    CHECK(plan.method == Method::smooth);
    CHECK(plan.commitment == within(row.commitment, 1e-8));
    CHECK(plan.multiplier.value() == within(row.multiplier, 1e-7));
    CHECK(plan.signals[0].order_up_to.value() == within(row.quiet_up_to, 1e-8));
    CHECK(plan.signals[1].order_up_to.value() == within(row.busy_up_to, 1e-8));
    CHECK(plan.profit == within(row.profit, 1e-8));
  }
}

TEST_CASE("textbook newsvendors get their published orders") {
  const auto newsvendor = [](Economics economics, const Demand& demand) {
    Scenario scenario = scenario_of({demand}, {});
    scenario.economics = economics;
    return scenario;
  };
  // Snyder and Shen, Fundamentals of Supply Chain Theory, example 4.2, as the stockpyl package computes it.
  const Plan normal = solve(newsvendor({1, 0.3, {}, -0.12}, {Family::normal, 50, 8}));
  CHECK(normal.commitment == within(56.6039559274, 1e-8));
  CHECK(normal.profit == within(33.0023948068, 1e-8));
  const Plan poisson = solve(newsvendor({1, 0.3, {}, -0.12}, {Family::poisson, 50}));
  CHECK(poisson.commitment == 56);
  CHECK(poisson.profit == within(33.2027647882, 1e-8));
  // Cachon and Terwiesch, Matching Supply with Demand, the Hammer 3/2, as NewsvendorModel.jl computes it.
  Scenario wetsuits = newsvendor({190, 110, {}, -90}, {Family::normal, 3192, 1181});
  wetsuits.order_step = 1;
  CHECK(solve(wetsuits).commitment == 4186);
  CHECK(solve(wetsuits).profit == within(222296.5, 0.0051));
}

TEST_CASE("where nobody tops up, the multiplier comes from the first stage") {
  const Plan plan = solve(scenario_of({{Family::normal, 100, 30}}, Target{Measure::in_stock, 0.9}));
  CHECK(plan.signals[0].order == plan.commitment);
  CHECK(plan.commitment == within(138.446546966, 1e-8));
  CHECK(plan.multiplier.value() == within(393.166130072, 1e-6));

  Scenario flat = paper_example();
  flat.economics.top_up_cost.reset();
  CHECK(solve(flat).commitment == within(107.605183358, 1e-8));
  CHECK(*solve(flat).multiplier == within(248.172662267, 1e-6));
  CHECK_FALSE(solve(flat).signals[0].order_up_to);
}

TEST_CASE("an order stops exactly at the end of bounded demand") {
  const Plan plan = solve(scenario_of(
      {{.family = Family::uniform, .min = 40, .max = 55}, {.family = Family::uniform, .min = 30, .max = 200}},
      Target{Measure::in_stock, 0.9}));
  CHECK(plan.commitment == 55);
  CHECK(plan.signals[1].order == within(166, 1e-9));
  CHECK(plan.multiplier.value() == within(442, 1e-7));
}

TEST_CASE("whole-unit plans have HiGHS's profits, mixed and not") {
  struct Row {
    Measure measure;
    double mixed, single;
  };
  for (const Row& row : {Row{Measure::in_stock, 17.3911346999, 16.7140274783},
                         Row{Measure::aggregate_fill, 23.0620328331, 22.5127101726},
                         Row{Measure::average_fill, 23.4247848793, 23.3371413748}}) {
    Scenario scenario = scenario_of({{Family::poisson, 4}, {Family::poisson, 15}}, Target{row.measure, 0.95});
    CHECK(solve(scenario).method == Method::lattice);
    CHECK(solve(scenario).profit == within(row.mixed, 1e-8));
    scenario.randomize = false;
    CHECK(solve(scenario).method == Method::knapsack);
    CHECK(solve(scenario).profit == within(row.single, 1e-8));
  }
}

TEST_CASE("with no target the in-stock rate is the critical ratio at the commitment cost") {
  CHECK(solve(paper_example({})).service.in_stock == within(4.0 / 7, 1e-12));
  CHECK(service_range(paper_example(), 10).free_level == within(4.0 / 7, 1e-12));
}

TEST_CASE("Theorem 10, corrected: fill rates fall along signals whose relative spread rises") {
  const auto fill_rates = [](Measure measure, double first_sd, double middle_sd, double last_sd) {
    Scenario scenario = scenario_of(
        {{Family::normal, 50, first_sd}, {Family::normal, 100, middle_sd}, {Family::normal, 200, last_sd}},
        Target{measure, 0.97});
    scenario.commitment = 0;
    const Plan plan = solve(scenario);
    return std::vector{plan.signals[0].fill_rate, plan.signals[1].fill_rate, plan.signals[2].fill_rate};
  };
  for (const Measure measure : {Measure::in_stock, Measure::aggregate_fill, Measure::average_fill}) {
    const std::vector<double> rates = fill_rates(measure, 10, 30, 80);
    CHECK(rates[0] > rates[1]);
    CHECK(rates[1] > rates[2]);
  }
  // As printed, the theorem has them fall when the relative spread falls. They rise.
  const std::vector<double> rates = fill_rates(Measure::aggregate_fill, 20, 30, 40);
  CHECK(rates[0] == within(0.9533, 5e-5));
  CHECK(rates[1] == within(0.9650, 5e-5));
  CHECK(rates[2] == within(0.9767, 5e-5));
}

}  // namespace newsvendor::testing
