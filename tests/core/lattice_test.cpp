#include <algorithm>
#include <cmath>

#include "model/model.hpp"
#include "newsvendor/solve.hpp"
#include "solvers/optimise.hpp"
#include "support/examples.hpp"
#include "support/random_scenario.hpp"
#include "support/scenario_json.hpp"

namespace newsvendor::testing {
namespace {

struct Sums {
  double profit = 0;
  double deficit = 0;
};

/// Tries every commitment and order up to `largest`, and every way for one signal to mix two orders.
class Exhaustive {
 public:
  Exhaustive(const Scenario& scenario, int largest)
      : problem_(make_model(scenario).problem), largest_(largest) {
    for (commitment_ = static_cast<int>(problem_.min_commitment); commitment_ <= largest; ++commitment_) {
      options_.clear();
      for (const SignalState& signal : problem_.signals) {
        std::vector<Sums>& options = options_.emplace_back();
        for (int order = commitment_; order <= largest_; ++order) {
          options.push_back({signal.probability * problem_.profit(signal, commitment_, order),
                             signal.probability * problem_.deficit(signal, order)});
        }
      }
      for (std::size_t last = 0; last < options_.size(); ++last) choose(0, last, {});
    }
  }

  double mixed = -infinity;
  double single = -infinity;
  int single_commitment = 0;

 private:
  void choose(std::size_t signal, std::size_t last, Sums sum) {
    if (signal == options_.size()) return finish(options_[last], sum);
    if (signal == last) return choose(signal + 1, last, sum);
    for (const Sums& option : options_[signal])
      choose(signal + 1, last, {sum.profit + option.profit, sum.deficit + option.deficit});
  }

  void finish(const std::vector<Sums>& options, Sums rest) {
    const double room = problem_.allowed_deficit() - rest.deficit;
    for (const Sums& enough : options) {
      if (enough.deficit > room + 1e-12) continue;
      if (rest.profit + enough.profit > single + 1e-10) {
        single = rest.profit + enough.profit;
        single_commitment = commitment_;
      }
      mixed = std::max(mixed, single);
      for (const Sums& less : options) {
        if (less.deficit <= room + 1e-12) break;
        const double share = (less.deficit - room) / (less.deficit - enough.deficit);
        mixed = std::max(mixed, rest.profit + less.profit + share * (enough.profit - less.profit));
      }
    }
  }

  Problem problem_;
  int largest_;
  int commitment_ = 0;
  std::vector<std::vector<Sums>> options_;
};

/// The best profit with one order per signal at a fixed commitment, from every plan that no other dominates.
double pareto_best(const Problem& problem, int largest) {
  std::vector<Sums> plans{{}};
  for (const SignalState& signal : problem.signals) {
    std::vector<Sums> next;
    for (int order = static_cast<int>(problem.lowest_commitment()); order <= largest; ++order) {
      const double profit = signal.probability * problem.profit(signal, problem.lowest_commitment(), order);
      const double deficit = signal.probability * problem.deficit(signal, order);
      for (const Sums& plan : plans) {
        if (problem.meets_target(plan.deficit + deficit))
          next.push_back({plan.profit + profit, plan.deficit + deficit});
      }
    }
    std::sort(next.begin(), next.end(), [](const Sums& a, const Sums& b) { return a.deficit < b.deficit; });
    plans.clear();
    for (const Sums& plan : next) {
      if (plans.empty() || plan.profit > plans.back().profit) plans.push_back(plan);
    }
  }
  return plans.back().profit;
}

}  // namespace

TEST_CASE("the lattice solver finds what exhaustive search finds") {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    Scenario scenario = small_table_scenario(seed);
    INFO(to_json(scenario));
    const Exhaustive best(scenario, 12);
    CHECK(solve(scenario).profit == within(best.mixed, 1e-9));
    scenario.randomize = false;
    const Plan single = solve(scenario);
    CHECK(single.profit == within(best.single, 1e-9));
    CHECK(single.commitment == best.single_commitment);
  }
}

TEST_CASE("tables a hundred thousand times as large earn that much more in stock, mixed or not") {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    Scenario scenario = small_table_scenario(seed);
    scenario.target->measure = Measure::in_stock;
    scenario.randomize = seed % 2 == 0;
    INFO(to_json(scenario));
    const Plan small = solve(scenario);
    for (Signal& signal : scenario.signals) {
      for (double& value : signal.demand.values) value *= 1e5;
    }
    scenario.min_commitment = 1e5 * scenario.min_commitment.value_or(0);
    const Plan large = solve(scenario);
    CHECK(large.profit == within(1e5 * small.profit, 1e-6));
    CHECK(large.commitment == 1e5 * small.commitment);
    CHECK(large.warnings.empty());
  }
}

TEST_CASE("the knapsack is exact for a dozen signals, some of them alike") {
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    Dice dice(seed);
    std::vector<Demand> demands;
    for (int i = 0; i < 12; ++i) demands.push_back({Family::poisson, i % 3 == 0 ? 6 : dice.between(2, 12)});
    Scenario scenario = scenario_of(demands, Target{random_measure(dice), dice.between(0.9, 0.98)});
    scenario.commitment = dice.whole(0, 7);
    scenario.randomize = false;
    INFO(to_json(scenario));
    CHECK(solve(scenario).profit == within(pareto_best(make_model(scenario).problem, 24), 1e-6));
  }
}

TEST_CASE("a long search of single orders is within a millionth of the best at any fixed commitment") {
  for (const Measure measure : {Measure::in_stock, Measure::aggregate_fill}) {
    // With four equal signals, profit is all but constant over hundreds of commitments.
    std::vector<Demand> demands;
    for (const double mean : {6900.0, 4300.0, 8400.0, 8700.0})
      demands.push_back({Family::normal, mean, mean / 5});
    Scenario scenario = scenario_of(demands, Target{measure, 0.99});
    scenario.order_step = 1;
    scenario.randomize = false;
    const Plan plan = solve(scenario);
    CHECK(plan.warnings.empty());
    CHECK(plan.upper_bound - plan.profit <= 1e-6 * plan.profit);
    for (const double shift : {-900.0, -40.0, -3.0, 0.0, 1.0, 7.0, 60.0}) {
      scenario.commitment = plan.commitment + shift;
      CHECK(solve(scenario).profit <= plan.upper_bound);
    }
  }
}

TEST_CASE("two points of a grid that are a rounding apart do not hide the peak beyond them") {
  const Demand humps{.family = Family::mixture,
                     .components = {{0.5, {Family::normal, 12, 0.2}}, {0.5, {Family::normal, 14, 0.2}}}};
  // The grid has a point at the mean less half a standard deviation, which is 5.6000000000000005.
  Scenario scenario = scenario_of({{Family::normal, 12.9, 14.6}, humps}, Target{Measure::in_stock, 0.6});
  scenario.commitment = 5.6;
  const double profit = solve(scenario).profit;
  scenario.commitment = 5.6000001;
  CHECK(profit == within(solve(scenario).profit, 1e-5));
}

TEST_CASE("guesses, however wrong, leave a plan in packs as it is") {
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    Scenario scenario = smooth_scenario(seed);
    scenario.order_step = 2;
    INFO(to_json(scenario));
    Problem problem = make_model(scenario).problem;
    const Solution plan = optimise(problem);
    Dice dice(seed);
    problem.commitment_guess = dice.between(0, 400);
    for (SignalState& signal : problem.signals) signal.guess = dice.between(0, 400);
    CHECK(optimise(problem).profit == within(plan.profit, 1e-9));
    CHECK(optimise(problem).commitment == plan.commitment);
  }
}

TEST_CASE("the lattice plan closes in on the smooth one as the step shrinks") {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    Scenario scenario = smooth_scenario(seed);
    INFO(to_json(scenario));
    const Plan smooth = solve(scenario);
    double loss = infinity;
    for (const double step : {8.0, 1.0, 1.0 / 16, 1.0 / 1024}) {
      scenario.order_step = step;
      const double finer_loss = smooth.profit - solve(scenario).profit;
      CHECK(finer_loss >= -1e-9);
      CHECK(finer_loss <= loss + 1e-5);
      CHECK(finer_loss <= 10 * step);
      loss = finer_loss;
    }
    CHECK(solve(scenario).commitment == within(smooth.commitment, 0.1));
  }
}

TEST_CASE("with no pack size, two humps lose under 0.01% to any lattice, mixed or not") {
  for (const bool randomize : {true, false}) {
    for (const double level : {0.8, 0.86, 0.9}) {
      Scenario scenario =
          scenario_of({two_humps(), {Family::normal, 70, 10}}, Target{Measure::in_stock, level});
      scenario.randomize = randomize;
      const Plan free = solve(scenario);
      CHECK(free.method == (randomize ? Method::lattice : Method::knapsack));
      CHECK(free.upper_bound <= free.profit * 1.0001);
      scenario.order_step = 0.02;
      const double on_grid = solve(scenario).profit;
      CHECK(on_grid <= free.upper_bound);
      CHECK(on_grid >= free.profit - 0.05);
    }
  }
}

TEST_CASE("where the commitment alone meets the target, a top-up too dear to use changes nothing") {
  for (const double step : {0.0, 1.0}) {
    Scenario dear = scenario_of({{Family::normal, 100, 30}}, Target{Measure::in_stock, 0.9});
    if (step > 0) dear.order_step = step;
    Scenario none = dear;
    dear.economics.top_up_cost = 70;
    none.economics.top_up_cost.reset();
    CHECK(solve(dear).method == Method::lattice);
    CHECK(solve(dear).signals[0].order == solve(dear).commitment);
    CHECK(solve(dear).commitment == Approx(solve(none).commitment).epsilon(1e-6));
    CHECK(*solve(dear).multiplier == Approx(*solve(none).multiplier).epsilon(1e-5));
    // Whole units overshoot the target, so a little more service costs nothing.
    CHECK(*solve(dear).multiplier == within(step > 0 ? 0 : 393.166, 0.001));
  }
}

TEST_CASE("in any quantity, a lattice plan's multiplier lies between the slopes of profit in the target") {
  for (std::uint64_t seed = 0; seed < 25; ++seed) {
    Scenario scenario = smooth_scenario(seed);
    scenario.target->measure = Measure::in_stock;
    scenario.economics.top_up_cost = 12;
    INFO(to_json(scenario));
    const Plan plan = solve(scenario);
    constexpr double nudge = 1e-4;
    scenario.target->level += nudge;
    const double right = (plan.profit - solve(scenario).profit) / nudge;
    scenario.target->level -= 2 * nudge;
    const double left = (solve(scenario).profit - plan.profit) / nudge;
    CHECK(plan.multiplier.value() >= 0.99 * std::min(left, right));
    CHECK(plan.multiplier.value() <= 1.01 * std::max(left, right));
  }
}

TEST_CASE("a mix is between neighbours wherever profit is concave in service") {
  const Plan plan = solve(scenario_of({table_of({1000, 9000}), table_of({20000, 90000})},
                                      Target{Measure::aggregate_fill, 0.93337}));
  const auto& mix = plan.signals[0].mix.empty() ? plan.signals[1].mix : plan.signals[0].mix;
  REQUIRE(mix.size() == 2);
  CHECK(mix[1].order - mix[0].order == 1);
}

TEST_CASE("of equally good mixes the one with the smaller orders is chosen") {
  Scenario scenario = scenario_of({table_of({1, 5})}, Target{Measure::in_stock, 0.6});
  scenario.economics = {4, 3, 2, 0};
  CHECK(solve(scenario).signals[0].order == within(0.8 * 1 + 0.2 * 5, 1e-12));
}

TEST_CASE("a billion units a day are planned to the unit") {
  const Scenario counts =
      scenario_of({{Family::poisson, 5e8}, {Family::poisson, 1e9}}, Target{Measure::in_stock, 0.9});
  const Plan plan = solve(counts);
  const Plan smooth = solve(scenario_of(
      {{Family::gamma, 5e8, std::sqrt(5e8)}, {Family::gamma, 1e9, std::sqrt(1e9)}}, counts.target));
  CHECK(plan.commitment == within(smooth.commitment, 3));
  CHECK(plan.profit == within(smooth.profit, 5));
}

TEST_CASE("packs of a decimal size land on whole demand") {
  Scenario scenario = scenario_of({table_of({63})}, Target{Measure::in_stock, 0.9});
  scenario.order_step = 0.7;
  CHECK(solve(scenario).commitment == 63);
}

TEST_CASE("a demand a hair above a pack is still covered") {
  Scenario scenario = scenario_of({table_of({std::nextafter(4.1, 5.0)})}, Target{Measure::in_stock, 0.9});
  scenario.order_step = 0.1;
  scenario.randomize = false;
  CHECK(solve(scenario).signals[0].order == 4.2);
  scenario.economics.top_up_cost.reset();
  CHECK(solve(scenario).commitment == 4.2);
}

TEST_CASE("a huge shortage penalty gives the far quantile to the unit") {
  Scenario scenario = scenario_of({{Family::poisson, 20}}, {});
  scenario.economics.shortage_penalty = 1e14;
  const double quantile = make_distribution({Family::poisson, 20}, "")->upper_quantile(3 / (1e14 + 7));
  CHECK(solve(scenario).commitment == quantile);
  scenario.economics.top_up_cost.reset();
  CHECK(solve(scenario).commitment == quantile);
}

TEST_CASE("packs count from a fixed commitment") {
  Scenario scenario = paper_example();
  scenario.order_step = 12;
  scenario.commitment = 50;
  scenario.randomize = false;
  for (const SignalPlan& row : solve(scenario).signals) CHECK(std::fmod(row.order - 50, 12) == 0);
}

}  // namespace newsvendor::testing
