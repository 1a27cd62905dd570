#include "solvers/lattice/choices.hpp"

#include <algorithm>
#include <cmath>

namespace newsvendor {

ValuedGrid::ValuedGrid(const OrderGrid& grid, std::size_t signal, double multiplier, Budget& budget)
    : grid_(&grid), signal_(signal), multiplier_(multiplier), best_from_(grid.points().size()) {
  budget.spend(best_from_.size());
  const GridPoint* best = &grid.points().back();
  for (std::size_t index = best_from_.size(); index-- > 0;) {
    const GridPoint& point = grid.points()[index];
    if (point.value(multiplier) >= best->value(multiplier)) best = &point;
    best_from_[index] = best;
  }
}

Choices ValuedGrid::choices(double commitment, double lead, Budget& budget) const {
  const std::vector<GridPoint>& points = grid_->points();
  const std::size_t first = grid_->first_from(commitment);
  const GridPoint* kept = best_from_[first];
  const double probability = grid_->signal().probability;
  const auto regret = [&](const GridPoint& point) {
    return probability * (kept->value(multiplier_) - point.value(multiplier_));
  };
  Choices choices{.signal = signal_, .kept = kept, .lowest = kept->order};
  for (std::size_t index = first; index < points.size() && regret(*best_from_[index]) < lead; ++index) {
    budget.spend(1);
    const GridPoint& point = points[index];
    const bool dominated = index > first && point.deficit >= points[index - 1].deficit &&
                           point.profit <= points[index - 1].profit;
    const Swap swap{point.order, probability * (point.profit - kept->profit),
                    probability * (kept->deficit - point.deficit), regret(point)};
    if (dominated || swap.service == 0 || swap.regret >= lead) continue;
    choices.swaps.push_back(swap);
    choices.lowest = std::min(choices.lowest, swap.order);
    double& rate = swap.service > 0 ? choices.rates.gain : choices.rates.shed;
    rate = std::min(rate, swap.regret / std::abs(swap.service));
  }
  std::sort(choices.swaps.begin(), choices.swaps.end(),
            [](const Swap& a, const Swap& b) { return a.regret < b.regret; });
  return choices;
}

}  // namespace newsvendor
