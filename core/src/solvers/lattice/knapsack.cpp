/// A multiple-choice knapsack, solved by dynamic programming outwards from the randomised plan.
///
/// With Q̂ₓ that plan's orders and λ its multiplier, any plan at the same commitment earns less than it by
///
///     loss = regret + λ surplus,   regret = Σ φₓ (vₓ(Q̂ₓ) − vₓ(Qₓ)) ≥ 0,   surplus = ε − Σ φₓ dₓ(Qₓ).
///
/// A plan that meets the target has surplus ≥ 0, so both terms are small for a plan worth having. That rules
/// out nearly every order, and nearly every combination of the rest.

#include "solvers/lattice/knapsack.hpp"

#include <algorithm>
#include <cmath>

namespace newsvendor {
namespace {

/// More partial plans than this are cut down to the most promising.
constexpr std::size_t max_states = 20'000;
/// Once the budget is spent, a few still lead to a good plan.
constexpr std::size_t max_states_over_budget = 16;
/// Sorting is dear, so states may pile up to this multiple of their limit before they are pruned.
constexpr std::size_t prune_at = 4;

/// Another order for one signal, relative to its order in the randomised plan.
struct Swap {
  double order;
  double regret;
  double service;
};

struct Choices {
  std::size_t signal = 0;
  std::vector<Swap> swaps;
  /// The least regret per unit of service at which this signal can gain service, and can shed it.
  double gain_rate = infinity;
  double shed_rate = infinity;
};

/// A plan in which the signals so far have been decided, and the rest keep their orders.
struct State {
  double regret = 0;
  double surplus = 0;
  /// The least that it can fall short of the randomised profit, whatever the rest do.
  double least_loss = 0;
  /// Its last swap in the trail, or −1.
  int trail = -1;
  /// A swap just made, which enters the trail only if the state survives.
  const Swap* pending = nullptr;
};

/// A swap that a state has made, linked to the one before it.
struct TrailStep {
  std::size_t signal;
  double order;
  int previous;
};

class Knapsack {
 public:
  Knapsack(const Problem& problem, const std::vector<OrderGrid>& grids, const Solution& mixed, double to_beat,
           double gap, Budget& budget)
      : grids_(grids), mixed_(mixed), budget_(budget), gap_(gap), best_loss_(mixed.profit - to_beat) {
    State start{.surplus = problem.allowed_deficit()};
    for (std::size_t signal = 0; signal < grids.size(); ++signal) {
      const GridPoint& kept = grids[signal].points()[grids[signal].first_from(mixed.orders[signal].low)];
      start.surplus -= grids[signal].signal().probability * kept.deficit;
      list_choices(signal, kept);
    }
    states_.push_back(start);
    std::sort(choices_.begin(), choices_.end(), [](const Choices& a, const Choices& b) {
      return std::min(a.gain_rate, a.shed_rate) < std::min(b.gain_rate, b.shed_rate);
    });
    // From here on a rate is the least over this signal and all later ones; the last entry stands for none.
    choices_.emplace_back();
    for (std::size_t i = choices_.size() - 1; i-- > 0;) {
      choices_[i].gain_rate = std::min(choices_[i].gain_rate, choices_[i + 1].gain_rate);
      choices_[i].shed_rate = std::min(choices_[i].shed_rate, choices_[i + 1].shed_rate);
    }
  }

  KnapsackResult solve() {
    for (std::size_t i = 0; i + 1 < choices_.size() && !states_.empty(); ++i)
      decide(choices_[i], choices_[i + 1]);
    KnapsackResult result{.plan = {}, .dropped_bound = mixed_.profit - least_dropped_loss_};
    if (best_trail_ < 0) return result;
    Solution& plan = result.plan.emplace(mixed_);
    plan.profit -= best_loss_;
    for (Order& order : plan.orders) order = Order::of(order.low);
    for (int at = best_trail_; at >= 0;) {
      const TrailStep& step = trail_[static_cast<std::size_t>(at)];
      plan.orders[step.signal] = Order::of(step.order);
      at = step.previous;
    }
    return result;
  }

 private:
  void list_choices(std::size_t signal, const GridPoint& kept) {
    const OrderGrid& grid = grids_[signal];
    const double probability = grid.signal().probability;
    Choices choices{.signal = signal, .swaps = {}};
    double previous_deficit = infinity;
    double previous_profit = -infinity;
    const std::size_t first = grid.first_from(mixed_.commitment);
    budget_.spend(grid.points().size() - first);
    for (std::size_t i = first; i < grid.points().size(); ++i) {
      const GridPoint& point = grid.points()[i];
      const bool dominated = point.deficit >= previous_deficit && point.profit <= previous_profit;
      previous_deficit = point.deficit;
      previous_profit = point.profit;
      const double regret = probability * (kept.value(mixed_.multiplier) - point.value(mixed_.multiplier));
      const Swap swap{point.order, std::max(0.0, regret), probability * (kept.deficit - point.deficit)};
      if (dominated || swap.service == 0 || swap.regret >= best_loss_) continue;
      choices.swaps.push_back(swap);
      double& rate = swap.service > 0 ? choices.gain_rate : choices.shed_rate;
      rate = std::min(rate, swap.regret / std::abs(swap.service));
    }
    std::sort(choices.swaps.begin(), choices.swaps.end(),
              [](const Swap& a, const Swap& b) { return a.regret < b.regret; });
    if (!choices.swaps.empty()) choices_.push_back(std::move(choices));
  }

  [[nodiscard]] double loss_of(const State& state) const {
    return state.regret + mixed_.multiplier * state.surplus;
  }

  /// Keeps a state as the best plan if it is one, and for the signals to come if they could improve on that.
  void consider(State state, std::size_t signal, const Choices& rest, std::vector<State>& next) {
    const bool feasible = state.surplus >= -service_tolerance;
    if (feasible && state.pending != nullptr && loss_of(state) < best_loss_) {
      best_loss_ = loss_of(state);
      record(state, signal);
      best_trail_ = state.trail;
    }
    // Bound 11. A surplus costs λ a unit if it is kept, and at least `shed_rate` if the rest give it up.
    // Service that is lacking costs the rest at least `gain_rate` a unit.
    state.least_loss = state.regret + (feasible ? state.surplus * std::min(mixed_.multiplier, rest.shed_rate)
                                                : -state.surplus * rest.gain_rate);
    if (state.least_loss < best_loss_ - gap_) next.push_back(state);
  }

  void record(State& state, std::size_t signal) {
    if (state.pending == nullptr) return;
    trail_.push_back({signal, state.pending->order, state.trail});
    state.trail = static_cast<int>(trail_.size()) - 1;
    state.pending = nullptr;
  }

  void decide(const Choices& choices, const Choices& rest) {
    std::vector<State> next;
    for (const State& state : states_) {
      consider(state, choices.signal, rest, next);
      for (const Swap& swap : choices.swaps) {
        if (state.regret + swap.regret >= best_loss_) break;
        budget_.spend(1);
        consider({state.regret + swap.regret, state.surplus + swap.service, 0, state.trail, &swap},
                 choices.signal, rest, next);
      }
      if (next.size() > prune_at * room()) prune(next);
    }
    prune(next);
    for (State& state : next) record(state, choices.signal);
    states_ = std::move(next);
  }

  [[nodiscard]] std::size_t room() const { return budget_.spent() ? max_states_over_budget : max_states; }

  /// Drops each state that another beats in both service and profit, and then what there is no room for.
  void prune(std::vector<State>& states) {
    budget_.spend(Budget::evaluation_cost * states.size());
    std::sort(states.begin(), states.end(),
              [](const State& a, const State& b) { return a.surplus > b.surplus; });
    double least = infinity;
    std::erase_if(states, [&](const State& state) {
      // Bound 12: an earlier state has no less surplus and no more loss, and any swaps keep it so.
      if (loss_of(state) >= least) return true;
      least = loss_of(state);
      return state.least_loss >= best_loss_ - gap_;
    });
    if (states.size() <= room()) return;
    std::sort(states.begin(), states.end(),
              [](const State& a, const State& b) { return a.least_loss < b.least_loss; });
    least_dropped_loss_ = std::min(least_dropped_loss_, states[room()].least_loss);
    states.resize(room());
  }

  const std::vector<OrderGrid>& grids_;
  const Solution& mixed_;
  Budget& budget_;
  double gap_;
  /// Of the best plan so far.
  double best_loss_;
  int best_trail_ = -1;
  double least_dropped_loss_ = infinity;
  std::vector<Choices> choices_;
  std::vector<State> states_;
  std::vector<TrailStep> trail_;
};

}  // namespace

KnapsackResult solve_knapsack(const Problem& problem, const std::vector<OrderGrid>& grids,
                              const Solution& mixed, double to_beat, double gap, Budget& budget) {
  // Rounding the mix up is always feasible, and gives the search a plan to beat from the start.
  Solution rounded = mixed;
  bool mixes = false;
  for (std::size_t signal = 0; signal < grids.size(); ++signal) {
    Order& order = rounded.orders[signal];
    if (!order.mixes()) continue;
    mixes = true;
    const OrderGrid& grid = grids[signal];
    const double step_cost = grid.evaluate(order.low).profit - grid.evaluate(order.high).profit;
    rounded.profit -= grid.signal().probability * (1 - order.high_share) * step_cost;
    order = Order::of(order.high);
  }
  KnapsackResult result;
  if (mixes) result = Knapsack(problem, grids, mixed, std::max(to_beat, rounded.profit), gap, budget).solve();
  if (!result.plan && rounded.profit > to_beat) result.plan = std::move(rounded);
  return result;
}

}  // namespace newsvendor
