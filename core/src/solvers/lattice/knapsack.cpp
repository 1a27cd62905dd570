/// A multiple-choice knapsack, solved by dynamic programming outwards from the orders Q̂ₓ that maximise vₓ.
/// Any plan earns
///
///     L(q, λ) − regret − λ surplus,   regret = Σ φₓ (vₓ(Q̂ₓ) − vₓ(Qₓ)) ≥ 0,   surplus = ε − Σ φₓ dₓ(Qₓ).
///
/// A plan that meets the target has surplus ≥ 0, so both terms are small for a plan worth having. That rules
/// out nearly every order, and nearly every combination of the rest.

#include "solvers/lattice/knapsack.hpp"

#include <algorithm>
#include <iterator>
#include <span>

#include "solvers/lattice/choices.hpp"

namespace newsvendor {
namespace {

/// States are cut down to this many of the most promising, whenever there are twice as many.
constexpr std::size_t max_states = 20'000;
/// For a draft, and once the budget is spent. A few still lead to a good plan.
constexpr std::size_t draft_states = 16;

/// A plan in which the signals so far have been decided, and the rest order Q̂ₓ.
struct State {
  double profit = 0;
  double surplus = 0;
  /// Its last step in the trail.
  std::size_t trail = 0;
  /// A swap just made, which enters the trail only if the state survives.
  const Swap* pending = nullptr;
};

/// States by falling surplus and rising profit, so that none beats another in both.
using Front = std::vector<State>;

/// A swap that a state has made, linked to the step before it. A first step holds the commitment instead, and
/// is linked to itself.
struct TrailStep {
  std::size_t signal;
  double quantity;
  std::size_t previous;
};

/// The signals that are still to be decided.
struct Rest {
  int count = 0;
  Rates rates{};

  [[nodiscard]] Rest with(const Choices& choices) const {
    return {count + 1, {std::min(rates.gain, choices.rates.gain), std::min(rates.shed, choices.rates.shed)}};
  }
};

/// Bound 12. Drops each state that earns at most `slack` more than one with no less surplus.
void drop_dominated(Front& states, double slack) {
  double most = -infinity;
  std::erase_if(states, [&](const State& state) {
    if (state.profit <= most + slack) return true;
    most = state.profit;
    return false;
  });
}

class Knapsack {
 public:
  Knapsack(const Problem& problem, const std::vector<OrderGrid>& grids, const KnapsackTask& task,
           Budget& budget)
      : problem_(problem), task_(task), budget_(budget), best_profit_(task.to_beat) {
    for (const OrderGrid& grid : grids) grids_.emplace_back(grid, grids_.size(), task.multiplier, budget);
  }

  /// A signal whose choices all lie above some commitments is decided once for all of those. So the signals
  /// are taken by their lowest choice, and each commitment joins the others after the signals that it limits.
  KnapsackResult solve() {
    const auto& [commitments, lead] = task_.contenders;
    std::vector<Choices> signals;
    for (const ValuedGrid& grid : grids_) signals.push_back(grid.choices(commitments.front(), lead, budget_));
    std::sort(signals.begin(), signals.end(),
              [](const Choices& a, const Choices& b) { return a.lowest < b.lowest; });
    Front states;
    const std::span<Choices> all(signals.data(), signals.size());
    std::size_t decided = 0;
    for (const double commitment : commitments) {
      std::size_t count = decided;
      while (count < all.size() && all[count].lowest < commitment) ++count;
      const std::span<const Choices> later = all.subspan(count);
      decide_all(states, all.subspan(decided, count - decided), later);
      decided = count;
      std::vector<Choices> limited;
      for (const Choices& choices : all.first(count))
        limited.push_back(grids_[choices.signal].choices(commitment, lead, budget_));
      Front joining{first_state(commitment, limited, later)};
      decide_all(joining, limited, later);
      merge(states, joining);
    }
    decide_all(states, all.subspan(decided), {});
    return {best_plan(), dropped_bound_};
  }

 private:
  State first_state(double commitment, std::span<const Choices> limited, std::span<const Choices> later) {
    State state{problem_.commitment_saving() * commitment, problem_.allowed_deficit(), trail_.size()};
    trail_.push_back({0, commitment, state.trail});
    for (const std::span<const Choices> signals : {limited, later}) {
      for (const Choices& choices : signals) {
        const double probability = problem_.signals[choices.signal].probability;
        state.profit += probability * choices.kept->profit;
        state.surplus -= probability * choices.kept->deficit;
      }
    }
    keep_if_best(state, 0);
    return state;
  }

  /// Decides the signals with the cheapest swaps first. The `later` ones are left undecided.
  void decide_all(Front& states, std::span<Choices> signals, std::span<const Choices> later) {
    if (signals.empty()) return;
    std::sort(signals.begin(), signals.end(), [](const Choices& a, const Choices& b) {
      return std::min(a.rates.gain, a.rates.shed) < std::min(b.rates.gain, b.rates.shed);
    });
    std::vector<Rest> rests(signals.size());
    for (const Choices& choices : later) rests.back() = rests.back().with(choices);
    for (std::size_t i = signals.size() - 1; i > 0; --i) rests[i - 1] = rests[i].with(signals[i]);
    for (std::size_t i = 0; i < signals.size() && !states.empty(); ++i) {
      if (!signals[i].swaps.empty()) decide(states, signals[i], rests[i]);
    }
  }

  /// Each signal has an equal part of the gap. Bound 12 uses this one's, and bound 11 those not yet used.
  void decide(Front& states, const Choices& choices, const Rest& rest) {
    const double part = budget_.gap(best_profit_) / static_cast<double>(grids_.size());
    const double margin = part * (rest.count + 1);
    const auto hopeless = [&](const State& state) { return bound(state, rest) <= best_profit_ + margin; };
    Front next = states;
    std::erase_if(next, hopeless);
    Front added;
    for (const Swap& swap : choices.swaps) {
      budget_.spend(states.size());
      added.clear();
      // Most new states are dominated, and are cheaper to pass over here than to merge.
      auto rival = next.begin();
      for (const State& from : states) {
        State state{from.profit + swap.profit, from.surplus + swap.service, from.trail, &swap};
        keep_if_best(state, choices.signal);
        if (hopeless(state)) continue;
        while (rival != next.end() && rival->surplus >= state.surplus) ++rival;
        if (rival == next.begin() || std::prev(rival)->profit < state.profit) added.push_back(state);
      }
      merge(next, added);
      make_room(next, rest);
    }
    if (budget_.long_search()) drop_dominated(next, part);
    for (State& state : next) record(state, choices.signal);
    states = std::move(next);
  }

  /// Bound 11. A surplus costs λ a unit if it is kept, and at least the shed rate if the rest give it up.
  /// Service that is lacking costs the rest at least the gain rate.
  [[nodiscard]] double bound(const State& state, const Rest& rest) const {
    const double rate = feasible(state) ? std::min(task_.multiplier, rest.rates.shed) : -rest.rates.gain;
    return state.profit + (task_.multiplier - rate) * state.surplus;
  }

  [[nodiscard]] bool feasible(const State& state) const { return state.surplus >= -tolerance_; }

  void keep_if_best(State& state, std::size_t signal) {
    if (state.profit <= best_profit_ || !feasible(state)) return;
    record(state, signal);
    best_profit_ = state.profit;
    best_trail_ = state.trail;
  }

  void record(State& state, std::size_t signal) {
    if (state.pending == nullptr) return;
    trail_.push_back({signal, state.pending->order, state.trail});
    state.trail = trail_.size() - 1;
    state.pending = nullptr;
  }

  void merge(Front& states, const Front& others) {
    if (others.empty()) return;
    merged_.resize(states.size() + others.size());
    budget_.spend(merged_.size());
    std::merge(states.begin(), states.end(), others.begin(), others.end(), merged_.begin(),
               [](const State& a, const State& b) { return a.surplus > b.surplus; });
    drop_dominated(merged_, 0);
    states.swap(merged_);
  }

  void make_room(Front& states, const Rest& rest) {
    const std::size_t room = task_.draft || budget_.spent() ? draft_states : max_states;
    if (states.size() <= 2 * room) return;
    std::vector<double> bounds;
    for (const State& state : states) bounds.push_back(bound(state, rest));
    const auto cut = bounds.end() - static_cast<std::ptrdiff_t>(room);
    std::nth_element(bounds.begin(), cut, bounds.end());
    dropped_bound_ = std::max(dropped_bound_, *cut);
    std::erase_if(states, [&](const State& state) { return bound(state, rest) <= *cut; });
  }

  std::optional<Solution> best_plan() {
    if (!best_trail_) return {};
    std::vector<TrailStep> swaps;
    std::size_t at = *best_trail_;
    for (; trail_[at].previous != at; at = trail_[at].previous) swaps.push_back(trail_[at]);
    Solution plan{.commitment = trail_[at].quantity, .multiplier = task_.multiplier, .profit = best_profit_};
    for (const ValuedGrid& grid : grids_)
      plan.orders.push_back(Order::of(grid.choices(plan.commitment, 0, budget_).kept->order));
    for (const TrailStep& swap : swaps) plan.orders[swap.signal] = Order::of(swap.quantity);
    return plan;
  }

  const Problem& problem_;
  const KnapsackTask& task_;
  Budget& budget_;
  std::vector<ValuedGrid> grids_;
  double tolerance_ = problem_.search_tolerance();
  double best_profit_;
  std::optional<std::size_t> best_trail_;
  double dropped_bound_ = -infinity;
  std::vector<TrailStep> trail_;
  /// Kept only to spare `merge` an allocation.
  Front merged_;
};

}  // namespace

KnapsackResult solve_knapsack(const Problem& problem, const std::vector<OrderGrid>& grids,
                              const KnapsackTask& task, Budget& budget) {
  return Knapsack(problem, grids, task, budget).solve();
}

}  // namespace newsvendor
