#include "solvers/lattice/candidates.hpp"

#include <algorithm>
#include <cmath>

namespace newsvendor {
namespace {

/// Whether a commitment between two others could beat both.
bool room_between(const Problem& problem, double low, double high) {
  if (problem.lattice().adjacent(low, high)) return false;
  // Where no demand falls, any plan's in-stock rate is constant in the commitment and its profit linear.
  const auto bends = [&](const SignalState& signal) {
    return signal.demand->tail(low) != signal.demand->tail(high) ||
           (low < signal.min_order && signal.min_order < high) ||
           (low < signal.bonus.from && signal.bonus.from <= high);
  };
  return !problem.in_stock_target() || std::any_of(problem.signals.begin(), problem.signals.end(), bends);
}

}  // namespace

bool concave_in_commitment(const std::vector<OrderGrid>& grids) {
  return std::all_of(grids.begin(), grids.end(), [](const OrderGrid& grid) { return grid.single_peaked(); });
}

std::vector<double> initial_commitments(const Problem& problem, const std::vector<OrderGrid>& grids) {
  const double lowest = problem.lowest_commitment();
  // Unless committing saves something, a larger commitment only takes choices away.
  if (problem.commitment_saving() <= 0) return {lowest};
  // Past the end of every grid no demand is left, so each further unit loses c₁ + h > 0.
  double highest = lowest;
  double from = infinity;
  double to = 0;
  for (const OrderGrid& grid : grids) {
    const Traits& traits = grid.signal().demand->traits();
    highest = std::max(highest, grid.points().back().order);
    from = std::min(from, traits.mean - traits.sd);
    to = std::max(to, traits.mean + 2 * traits.sd);
  }
  highest = std::min(highest, problem.highest_commitment());
  std::vector<double> commitments{lowest, highest};
  if (problem.commitment_guess) surround(problem.lattice(), *problem.commitment_guess, commitments);
  if (!problem.commitment_guess || !concave_in_commitment(grids)) {
    for (const double share : {0.0, 0.2, 0.4, 0.6, 0.8, 1.0})
      commitments.push_back(problem.lattice().up(std::lerp(from, to, share)));
  }
  for (double& commitment : commitments) commitment = std::clamp(commitment, lowest, highest);
  return commitments;
}

void add_candidates(const Problem& problem, std::vector<double> commitments,
                    std::vector<Candidate>& candidates) {
  std::sort(commitments.begin(), commitments.end());
  std::vector<Candidate> merged;
  std::vector<std::size_t> added;
  auto known = candidates.begin();
  for (const double commitment : commitments) {
    while (known != candidates.end() && known->commitment <= commitment) merged.push_back(*known++);
    if (!merged.empty() && merged.back().commitment == commitment) continue;
    added.push_back(merged.size());
    merged.push_back(
        {.commitment = commitment, .upper_bound = merged.empty() ? infinity : merged.back().upper_bound});
  }
  merged.insert(merged.end(), known, candidates.end());
  candidates = std::move(merged);
  for (const std::size_t index : added) {
    for (std::size_t k = index > 0 ? index - 1 : 0; k <= index && k + 1 < candidates.size(); ++k) {
      candidates[k].open = room_between(problem, candidates[k].commitment, candidates[k + 1].commitment);
    }
  }
}

}  // namespace newsvendor
