/// The linear program is the relaxation of a multiple-choice knapsack, and needs no LP solver: take each
/// signal's upper concave hull of (service, profit), and buy its segments, cheapest service first.

#include "solvers/lattice/relaxation.hpp"

#include <algorithm>

namespace newsvendor {
namespace {

/// Profit given up per unit of service in moving from one point to another.
double price_of(const GridPoint& from, const GridPoint& to) {
  return (from.profit - to.profit) / (from.deficit - to.deficit);
}

/// Appends the hull's corners, from the most profitable point on towards full service.
void append_hull(const std::vector<GridPoint>& points, std::size_t first, double tie,
                 std::vector<const GridPoint*>& hull) {
  double most = -infinity;
  for (std::size_t i = first; i < points.size(); ++i) most = std::max(most, points[i].profit);
  while (points[first].profit < most - tie) ++first;
  const std::size_t start = hull.size();
  hull.push_back(&points[first]);
  for (std::size_t i = first + 1; i < points.size(); ++i) {
    const GridPoint& next = points[i];
    if (next.deficit >= hull.back()->deficit) continue;
    while (hull.size() > start + 1 &&
           price_of(**(hull.end() - 2), *hull.back()) > price_of(*hull.back(), next)) {
      hull.pop_back();
    }
    hull.push_back(&next);
  }
}

/// The next segment of a signal's hull.
struct Segment {
  double price;
  std::size_t signal;

  /// The queue's top is the cheapest.
  bool operator<(const Segment& other) const { return price > other.price; }
};

}  // namespace

Solution solve_relaxation(const Problem& problem, const std::vector<OrderGrid>& grids, double commitment,
                          double tie, Budget& budget) {
  // The hulls lie end to end. Each signal orders the corner `at`, and its hull stops before `end`.
  std::vector<const GridPoint*> hulls;
  std::vector<std::size_t> at(grids.size());
  std::vector<std::size_t> end(grids.size());
  std::vector<Segment> queue;
  const auto enqueue = [&](std::size_t signal) {
    if (at[signal] + 1 == end[signal]) return;
    queue.push_back({price_of(*hulls[at[signal]], *hulls[at[signal] + 1]), signal});
    std::push_heap(queue.begin(), queue.end());
  };
  double deficit = 0;
  for (std::size_t signal = 0; signal < grids.size(); ++signal) {
    const OrderGrid& grid = grids[signal];
    const std::size_t first = grid.first_from(commitment);
    budget.spend(2 * (grid.points().size() - first));
    at[signal] = hulls.size();
    append_hull(grid.points(), first, tie, hulls);
    end[signal] = hulls.size();
    deficit += grid.signal().probability * hulls[at[signal]]->deficit;
    enqueue(signal);
  }

  // Buy segments until the target is met. The last one sets λ, and if only part of it is needed its signal
  // mixes.
  Solution plan{.commitment = commitment, .method = Method::lattice};
  std::size_t mixing = 0;
  double share = 0;
  while (!problem.meets_target(deficit) && !queue.empty()) {
    std::pop_heap(queue.begin(), queue.end());
    const auto [price, signal] = queue.back();
    queue.pop_back();
    plan.multiplier = std::max(price, 0.0);
    const double gain =
        grids[signal].signal().probability * (hulls[at[signal]]->deficit - hulls[at[signal] + 1]->deficit);
    const double needed = deficit - problem.allowed_deficit();
    if (gain > needed + service_tolerance) {
      mixing = signal;
      share = needed / gain;
      break;
    }
    deficit -= gain;
    ++at[signal];
    enqueue(signal);
  }

  plan.profit = problem.commitment_saving() * commitment;
  for (std::size_t signal = 0; signal < grids.size(); ++signal) {
    const GridPoint& low = *hulls[at[signal]];
    const double high_share = signal == mixing ? share : 0;
    const GridPoint& high = high_share > 0 ? *hulls[at[signal] + 1] : low;
    plan.orders.push_back({low.order, high.order, high_share});
    plan.profit +=
        grids[signal].signal().probability * (low.profit + high_share * (high.profit - low.profit));
  }
  return plan;
}

}  // namespace newsvendor
