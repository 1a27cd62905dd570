/// Dynamic programming outwards from the orders Q̂ₓ that maximise the Lagrangian L. Any plan earns
///
///     L − regret − λ surplus,
///
/// where regret ≥ 0 is what its swaps take from the Lagrangian. A plan that meets the target has no
/// negative surplus, so both terms are small for a plan worth having. That rules out nearly every
/// order, and nearly every combination of the rest.

#include "solvers/lattice/knapsack.hpp"

#include <algorithm>
#include <deque>
#include <iterator>
#include <span>

#include "solvers/lattice/cardinality.hpp"
#include "solvers/lattice/front.hpp"

namespace newsvendor {
namespace {

/// States are cut down to this many of the most promising, whenever there are twice as many.
constexpr std::size_t max_states = 20'000;
/// For a draft, and once the budget is spent. A few still lead to a good plan.
constexpr std::size_t draft_states = 16;
constexpr std::size_t room_growth = 6;
/// Among so few, bound 16 would take longer to work out than it saves.
constexpr std::size_t few_states = 8;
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
  /// For these very signals, if it has been worked out.
  const CardinalityBound* by_cardinality = nullptr;

  [[nodiscard]] Rest with(const Stage& stage) const {
    return {count + 1, surplus.with(stage.surplus), stage.swaps.empty() ? by_cardinality : nullptr};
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

  KnapsackResult solve() {
    plan_stages();
    search();
    // Under bound 16 the most promising states do lead to good plans, so a little more room is often enough.
    while (!task_.draft && room_ < max_states && !budget_.spent() &&
           dropped_bound_ > std::max(task_.floor, best_profit_) + budget_.gap(best_profit_)) {
      room_ = knapsack_.packs_per_unit.empty() ? max_states : std::min(max_states, room_growth * room_);
      search();
    }
    return {best_plan(), dropped_bound_};
  }

 private:
  /// A signal whose choices all lie above some commitments is decided once for all of those. So the signals
  /// are taken by their lowest choice, and each commitment joins the others after the signals that it limits.
  void plan_stages() {
    lead_ = knapsack_.bound - std::max(task_.floor, best_profit_);
    for (const ValuedChoices& signal : signals_)
      stages_.push_back(signal.stage(knapsack_.commitments.front(), lead_, budget_));
    std::sort(stages_.begin(), stages_.end(),
              [](const Stage& a, const Stage& b) { return a.lowest < b.lowest; });
    std::size_t count = 0;
    for (const double commitment : knapsack_.commitments) {
      const std::size_t from = count;
      while (count < stages_.size() && stages_[count].lowest < commitment) ++count;
      put_in_turn(std::span(stages_).subspan(from, count - from));
      limited_counts_.push_back(count);
    }
    put_in_turn(std::span(stages_).subspan(count));

    Rest none;
    if (!knapsack_.packs_per_unit.empty())
      none.by_cardinality = &bounds_.emplace_back(knapsack_.multiplier, lead_);
    rests_ = rests_of(stages_, none);
    add_cardinality_bounds(stages_, rests_, limited_counts_.front());
  }

  /// From each stage on, and after the last.
  static std::vector<Rest> rests_of(const std::vector<Stage>& stages, const Rest& later) {
    std::vector<Rest> rests(stages.size() + 1, later);
    for (std::size_t i = stages.size(); i-- > 0;) rests[i] = rests[i + 1].with(stages[i]);
    return rests;
  }

  /// From the last stage back to `first`, as far as bound 16 admits them.
  void add_cardinality_bounds(const std::vector<Stage>& stages, std::vector<Rest>& rests, std::size_t first) {
    for (std::size_t i = stages.size(); i-- > first;) {
      const CardinalityBound* later = rests[i + 1].by_cardinality;
      if (later == nullptr || !CardinalityBound::admits(stages[i])) return;
      rests[i].by_cardinality =
          stages[i].swaps.empty() ? later : &bounds_.emplace_back(later->with(stages[i], budget_));
    }
  }

  /// Bound 11 is closest if the signals that are left have dear swaps, and bound 16 if they have cheap ones.
  void put_in_turn(std::span<Stage> stages) const {
    const auto rank = [&](const Stage& stage) {
      const double rate = std::min(stage.surplus.gain.rate, stage.surplus.shed.rate);
      if (knapsack_.packs_per_unit.empty()) return rate;
      return CardinalityBound::admits(stage) ? -rate : -infinity;
    };
    std::sort(stages.begin(), stages.end(),
              [&](const Stage& a, const Stage& b) { return rank(a) < rank(b); });
  }

  void search() {
    dropped_bound_ = -infinity;
    Front states;
    std::size_t decided = 0;
    const auto decide_up_to = [&](std::size_t count) {
      for (; decided < count; ++decided) decide(states, stages_[decided], rests_[decided + 1]);
    };
    for (std::size_t index = 0; index < limited_counts_.size(); ++index) {
      decide_up_to(limited_counts_[index]);
      merge(states, joining_states(knapsack_.commitments[index], decided));
    }
    decide_up_to(stages_.size());
  }

  /// The states of one commitment, once the first `count` signals have been decided.
  Front joining_states(double commitment, std::size_t count) {
    std::vector<Stage> limited;
    for (std::size_t i = 0; i < count; ++i)
      limited.push_back(signals_[stages_[i].signal].stage(commitment, lead_, budget_));
    put_in_turn(limited);
    std::vector<Rest> rests = rests_of(limited, rests_[count]);
    Front states{first_state(commitment, limited, std::span(stages_).subspan(count))};
    const std::size_t shared = bounds_.size();
    for (std::size_t i = 0; i < count; ++i) {
      if (states.size() > few_states && bounds_.size() == shared)
        add_cardinality_bounds(limited, rests, i + 1);
      decide(states, limited[i], rests[i + 1]);
    }
    while (bounds_.size() > shared) bounds_.pop_back();
    return states;
  }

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

  /// Each signal has an equal part of the gap. Bound 12 uses this one's, and bound 11 those not yet used.
  void decide(Front& states, const Stage& stage, const Rest& rest) {
    if (stage.swaps.empty() || states.empty() || at_ceiling()) return;
    const double part = budget_.gap(best_profit_) / static_cast<double>(signals_.size());
    const double margin = part * (rest.count + 1);
    const auto floor = [&] { return std::max(best_profit_, task_.floor) + margin; };
    const auto keep_if_hopeful = [&](State state, Front& front) {
      state.bound = bound(state, rest, floor());
      if (state.bound > floor()) front.push_back(state);
    };
    Front next;
    for (const State& state : states) keep_if_hopeful(state, next);
    Front added;
    for (const Swap& swap : stage.swaps) {
      // Later swaps have more regret still, so a state that cannot bear this one's is done with.
      std::erase_if(states, [&](const State& state) {
        return state.totals.value(knapsack_.multiplier) - swap.regret <= floor();
      });
      budget_.spend(states.size());
      added.clear();
      // Most new states are dominated, and are cheaper to pass over here than to merge.
      auto rival = next.begin();
      for (const State& from : states) {
        State state{from.totals + swap.change, from.trail, &swap};
        keep_if_best(state);
        while (rival != next.end() && !comes_before(state, *rival)) ++rival;
        if (rival != next.begin() && dominates(*std::prev(rival), state, 0)) continue;
        keep_if_hopeful(state, added);
      }
      merge(next, added);
      make_room(next);
    }
    if (budget_.long_search()) drop_dominated(next, part);
    for (State& state : next) record(state);
    states = std::move(next);
  }

  /// The most that a state can lead to. Under `floor` it is no closer than it must be.
  [[nodiscard]] double bound(const State& state, const Rest& rest, double floor) const {
    const auto [profit, surplus] = state.totals;
    const double multiplier = knapsack_.multiplier;
    const double most =
        state.totals.value(multiplier) - least_cost(surplus, tolerance_, multiplier, rest.surplus);
    if (most <= floor || rest.by_cardinality == nullptr) return most;
    const double gain = rest.by_cardinality->most_gain(surplus + tolerance_, floor - profit);
    return gain == floor - profit ? floor : std::min(most, profit + gain);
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
    merged_.clear();
    std::merge(states.begin(), states.end(), others.begin(), others.end(), std::back_inserter(merged_),
               comes_before);
    budget_.spend(merged_.size());
    drop_dominated(merged_, 0);
    states.swap(merged_);
  }

  void make_room(Front& states) {
    const std::size_t room = budget_.spent() ? draft_states : room_;
    if (states.size() <= 2 * room) return;
    const auto promise = [&](const State& state) {
      return state.bound - surplus_handicap * knapsack_.multiplier * std::abs(state.totals.surplus);
    };
    std::vector<double> promises;
    for (const State& state : states) promises.push_back(promise(state));
    const auto cut = promises.end() - static_cast<std::ptrdiff_t>(room);
    std::nth_element(promises.begin(), cut, promises.end());
    std::erase_if(states, [&](const State& state) {
      if (promise(state) > *cut) return false;
      dropped_bound_ = std::max(dropped_bound_, state.bound);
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
  /// Of the knapsack's bound over the plans that are looked for.
  double lead_ = 0;
  /// In the turn in which they are decided; for each commitment, how many of them it limits; and from each
  /// on, what is left.
  std::vector<Stage> stages_;
  std::vector<std::size_t> limited_counts_;
  std::vector<Rest> rests_;
  std::deque<CardinalityBound> bounds_;
  std::size_t room_ = draft_states;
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
