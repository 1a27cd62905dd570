/// Dynamic programming outwards from the orders Q̂ₓ that maximise the Lagrangian L. Any plan earns
///
///     L − regret − λ surplus − ν spare packs,
///
/// where regret ≥ 0 is what its swaps take from the Lagrangian. A plan that meets the constraints has nothing
/// negative to spare, so all three terms are small for a plan worth having. That rules out nearly every
/// order, and nearly every combination of the rest.

#include "solvers/lattice/knapsack.hpp"

#include <algorithm>
#include <iterator>
#include <span>

#include "solvers/lattice/front.hpp"

namespace newsvendor {
namespace {

/// States are cut down to this many of the most promising, whenever there are twice as many.
constexpr std::size_t max_states = 20'000;
/// For a draft, and once the budget is spent. A few still lead to a good plan.
constexpr std::size_t draft_states = 16;
/// Of λ. Where bounds tie, a state with less surplus to make up or give away has the better chance.
constexpr double surplus_handicap = 1e-3;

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
  Leeway surplus{};
  Leeway packs{};

  [[nodiscard]] Rest with(const Stage& stage) const {
    return {count + 1, surplus.with(stage.surplus), packs.with(stage.packs)};
  }
};

/// Bound 11. What a state has to spare costs its multiplier if it is kept, and at least the shed rate as far
/// as the rest can give it up. What it lacks costs the rest at least the gain rate, if they can add so much.
double least_cost(double spare, double tolerance, double multiplier, const Leeway& rest) {
  if (spare < -tolerance) return rest.gain.most + spare < -tolerance ? infinity : -spare * rest.gain.rate;
  return spare * multiplier - std::min(spare, rest.shed.most) * std::max(0.0, multiplier - rest.shed.rate);
}

class KnapsackSearch {
 public:
  KnapsackSearch(const Problem& problem, const Knapsack& knapsack, const KnapsackTask& task, Budget& budget)
      : problem_(problem), knapsack_(knapsack), task_(task), budget_(budget), best_profit_(task.to_beat) {
    const double tie = tolerances::tie * problem.money_scale() / static_cast<double>(knapsack.choices.size());
    for (std::size_t signal = 0; signal < knapsack.choices.size(); ++signal)
      signals_.emplace_back(knapsack, signal, task.near->orders[signal].low, tie);
  }

  /// A signal whose choices all lie above some commitments is decided once for all of those. So the signals
  /// are taken by their lowest choice, and each commitment joins the others after the signals that it limits.
  KnapsackResult solve() {
    const double lead = knapsack_.bound - std::max(task_.floor, best_profit_);
    std::vector<Stage> stages;
    for (const ValuedChoices& signal : signals_)
      stages.push_back(signal.stage(knapsack_.commitments.front(), lead, budget_));
    std::sort(stages.begin(), stages.end(),
              [](const Stage& a, const Stage& b) { return a.lowest < b.lowest; });
    Front states;
    const std::span<Stage> all(stages.data(), stages.size());
    std::size_t decided = 0;
    for (const double commitment : knapsack_.commitments) {
      std::size_t count = decided;
      while (count < all.size() && all[count].lowest < commitment) ++count;
      const std::span<const Stage> later = all.subspan(count);
      decide_all(states, all.subspan(decided, count - decided), later);
      decided = count;
      std::vector<Stage> limited;
      for (const Stage& stage : all.first(count))
        limited.push_back(signals_[stage.signal].stage(commitment, lead, budget_));
      Front joining{first_state(commitment, limited, later)};
      decide_all(joining, limited, later);
      merge(states, joining);
    }
    decide_all(states, all.subspan(decided), {});
    return {best_plan(), dropped_bound_};
  }

 private:
  [[nodiscard]] bool at_ceiling() const {
    return budget_.long_search() && task_.ceiling <= best_profit_ + budget_.gap(best_profit_);
  }

  State first_state(double commitment, std::span<const Stage> limited, std::span<const Stage> later) {
    State state{knapsack_.allowance + Totals{problem_.commitment_saving() * commitment}, trail_.size()};
    trail_.push_back({0, commitment, state.trail});
    for (const std::span<const Stage> stages : {limited, later}) {
      for (const Stage& stage : stages) state.totals = state.totals + stage.kept->totals;
    }
    keep_if_best(state);
    return state;
  }

  /// Decides the signals with the cheapest swaps first. The `later` ones are left undecided.
  void decide_all(Front& states, std::span<Stage> stages, std::span<const Stage> later) {
    if (stages.empty()) return;
    std::sort(stages.begin(), stages.end(), [](const Stage& a, const Stage& b) {
      return std::min(a.surplus.gain.rate, a.surplus.shed.rate) <
             std::min(b.surplus.gain.rate, b.surplus.shed.rate);
    });
    std::vector<Rest> rests(stages.size());
    for (const Stage& stage : later) rests.back() = rests.back().with(stage);
    for (std::size_t i = stages.size() - 1; i > 0; --i) rests[i - 1] = rests[i].with(stages[i]);
    for (std::size_t i = 0; i < stages.size() && !states.empty() && !at_ceiling(); ++i) {
      if (!stages[i].swaps.empty()) decide(states, stages[i], rests[i]);
    }
  }

  /// Each signal has an equal part of the gap. Bound 12 uses this one's, and bound 11 those not yet used.
  void decide(Front& states, const Stage& stage, const Rest& rest) {
    const double part = budget_.gap(best_profit_) / static_cast<double>(signals_.size());
    const double margin = part * (rest.count + 1);
    const auto too_low = [&](double most) { return most <= std::max(best_profit_, task_.floor) + margin; };
    const auto hopeless = [&](const State& state) { return too_low(bound(state, rest)); };
    Front next = states;
    std::erase_if(next, hopeless);
    Front added;
    for (const Swap& swap : stage.swaps) {
      // Later swaps have more regret still, so a state that cannot bear this one's is done with.
      std::erase_if(states, [&](const State& state) {
        return too_low(knapsack_.multipliers.value(state.totals) - swap.regret);
      });
      budget_.spend(states.size());
      added.clear();
      // Most new states are dominated, and are cheaper to pass over here than to merge.
      auto rival = next.begin();
      for (const State& from : states) {
        State state{from.totals + swap.change, from.trail, &swap};
        keep_if_best(state);
        if (hopeless(state)) continue;
        while (rival != next.end() && !comes_before(state, *rival)) ++rival;
        if (rival == next.begin() || !dominates(*std::prev(rival), state, 0)) added.push_back(state);
      }
      merge(next, added);
      make_room(next, rest);
    }
    if (budget_.long_search()) drop_dominated(next, part);
    for (State& state : next) record(state);
    states = std::move(next);
  }

  [[nodiscard]] double bound(const State& state, const Rest& rest) const {
    const Totals& totals = state.totals;
    const Multipliers& multipliers = knapsack_.multipliers;
    const double of_surplus = least_cost(totals.surplus, tolerance_, multipliers.service, rest.surplus);
    const double of_packs = least_cost(totals.spare_packs, 0, multipliers.packs, rest.packs);
    return multipliers.value(totals) - std::max(of_surplus, of_packs);
  }

  [[nodiscard]] bool feasible(const State& state) const { return state.totals.surplus >= -tolerance_; }

  void keep_if_best(State& state) {
    if (state.totals.profit <= best_profit_ || !feasible(state)) return;
    record(state);
    best_profit_ = state.totals.profit;
    best_trail_ = state.trail;
  }

  void record(State& state) {
    if (state.pending == nullptr) return;
    trail_.push_back({state.pending->signal, state.pending->order, state.trail});
    state.trail = trail_.size() - 1;
    state.pending = nullptr;
  }

  void merge(Front& states, const Front& others) {
    if (others.empty()) return;
    merged_.resize(states.size() + others.size());
    budget_.spend(merged_.size());
    std::merge(states.begin(), states.end(), others.begin(), others.end(), merged_.begin(), comes_before);
    drop_dominated(merged_, 0);
    states.swap(merged_);
  }

  void make_room(Front& states, const Rest& rest) {
    const std::size_t room = task_.draft || budget_.spent() ? draft_states : max_states;
    if (states.size() <= 2 * room) return;
    const auto promise = [&](const State& state) {
      return bound(state, rest) -
             surplus_handicap * knapsack_.multipliers.service * std::abs(state.totals.surplus);
    };
    std::vector<double> promises;
    for (const State& state : states) promises.push_back(promise(state));
    const auto cut = promises.end() - static_cast<std::ptrdiff_t>(room);
    std::nth_element(promises.begin(), cut, promises.end());
    std::erase_if(states, [&](const State& state) {
      if (promise(state) > *cut) return false;
      dropped_bound_ = std::max(dropped_bound_, bound(state, rest));
      return true;
    });
  }

  std::optional<Solution> best_plan() {
    if (!best_trail_) return {};
    std::vector<TrailStep> swaps;
    std::size_t at = *best_trail_;
    for (; trail_[at].previous != at; at = trail_[at].previous) swaps.push_back(trail_[at]);
    Solution plan{
        .commitment = trail_[at].quantity, .multiplier = task_.near->multiplier, .profit = best_profit_};
    for (const ValuedChoices& signal : signals_)
      plan.orders.push_back(Order::of(signal.stage(plan.commitment, 0, budget_).kept->order));
    for (const TrailStep& swap : swaps) plan.orders[swap.signal] = Order::of(swap.quantity);
    return plan;
  }

  const Problem& problem_;
  const Knapsack& knapsack_;
  const KnapsackTask& task_;
  Budget& budget_;
  std::vector<ValuedChoices> signals_;
  double tolerance_ = problem_.search_tolerance();
  double best_profit_;
  std::optional<std::size_t> best_trail_;
  double dropped_bound_ = -infinity;
  std::vector<TrailStep> trail_;
  /// Kept only to spare `merge` an allocation.
  Front merged_;
};

}  // namespace

KnapsackResult solve_knapsack(const Problem& problem, const Knapsack& knapsack, const KnapsackTask& task,
                              Budget& budget) {
  return KnapsackSearch(problem, knapsack, task, budget).solve();
}

}  // namespace newsvendor
