#pragma once

#include <forward_list>
#include <span>
#include <vector>

#include "solvers/lattice/cardinality.hpp"
#include "solvers/lattice/choices.hpp"

namespace newsvendor {

/// The signals of a knapsack that are still to be decided.
struct Rest {
  int count = 0;
  Leeway surplus{};
  /// For these very signals, if it has been worked out.
  const CardinalityBound* by_cardinality = nullptr;

  /// The most that a plan can earn once they are, with `tolerance` on its surplus. Under `floor` it is no
  /// closer than it must be.
  [[nodiscard]] double bound(const Totals& plan, double multiplier, double tolerance, double floor) const;
};

/// Stages in the turn in which they are decided, and what is left from each on.
class StageSequence {
 public:
  /// `later` follows the last of them.
  StageSequence(std::vector<Stage> stages, const Rest& later);

  [[nodiscard]] std::span<const Stage> stages() const { return stages_; }
  /// `index` may be one past the last stage.
  [[nodiscard]] const Rest& from(std::size_t index) const { return rests_[index]; }

  /// Works out bound 16 from the last stage back to `first`, or as far as it can. `later` must have had one.
  void add_cardinality_bounds(std::size_t first, Budget& budget);

 private:
  std::vector<Stage> stages_;
  std::vector<Rest> rests_;
  std::forward_list<CardinalityBound> bounds_;
};

/// By rising rank; equal ones keep their sequence.
void sort_stages(std::span<Stage> stages, double (*rank)(const Stage&));

/// Bound 11 is closest if the signals that are left have dear swaps, and bound 16 if they have cheap ones.
void put_in_turn(std::span<Stage> stages, bool by_cardinality);

}  // namespace newsvendor
