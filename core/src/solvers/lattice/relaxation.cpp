/// The linear program is the relaxation of a multiple-choice knapsack, and needs no LP solver: take each
/// signal's upper concave hull of (service, profit), and buy its segments, cheapest service first.

#include "solvers/lattice/relaxation.hpp"

#include <algorithm>
#include <array>

namespace newsvendor {
namespace {

/// Of the guess at λ. Service that is cheaper is bought unsorted, by the first of these that buys too little.
constexpr std::array sure_shares{0.9999, 0.99, 0.7};

/// The next segment of a signal's hull.
struct Segment {
  double price;
  std::size_t signal;

  /// The queue's top is the cheapest.
  bool operator<(const Segment& other) const { return price > other.price; }
};

}  // namespace

Relaxation::Relaxation(const Problem& problem, const std::vector<OrderGrid>& grids, double lowest, double tie,
                       Budget& budget)
    : problem_(problem), grids_(grids) {
  std::size_t count = 0;
  for (const OrderGrid& grid : grids) count += grid.points().size() - grid.first_from(lowest);
  budget.spend(2 * count);
  corners_.reserve(count);  // Corners point to each other, and must not move.
  for (const OrderGrid& grid : grids) {
    tops_.push_back(corners_.data() + corners_.size());
    add_hulls(grid.points(), grid.first_from(lowest), tie);
  }
}

/// From the top down, each point joins the hull of those above it, at the corner that is cheapest to reach.
void Relaxation::add_hulls(const std::vector<GridPoint>& points, std::size_t first, double tie) {
  const Corner* above = nullptr;
  double most = -infinity;
  for (std::size_t index = points.size(); index-- > first;) {
    const GridPoint& point = points[index];
    Corner& corner = corners_.emplace_back();
    corner.point = &point;
    most = std::max(most, point.profit);
    corner.most_profitable =
        above == nullptr || point.profit >= most - tie ? &corner : above->most_profitable;
    for (const Corner* next = above; next != nullptr; next = next->next) {
      const double cost = point.profit - next->point->profit;
      const double gain = point.deficit - next->point->deficit;
      if (gain <= 0 && cost >= -tie) continue;
      corner.next = next;
      corner.price = gain > 0 ? cost / gain : -infinity;
      if (corner.price <= next->price) break;
    }
    above = &corner;
  }
}

double Relaxation::buy_below(double price, const Corners& from, Corners& at, Budget& budget) const {
  double deficit = 0;
  for (std::size_t signal = 0; signal < grids_.size(); ++signal) {
    const Corner* corner = from[signal];
    for (; corner->price < price; corner = corner->next) budget.spend(1);
    at[signal] = corner;
    deficit += grids_[signal].signal().probability * corner->point->deficit;
  }
  return deficit;
}

Solution Relaxation::solve(double commitment, double guess, Budget& budget) const {
  const double tolerance = problem_.search_tolerance();
  const auto too_little = [&](double deficit) { return deficit > problem_.allowed_deficit() + tolerance; };
  Corners unbought(grids_.size());
  for (std::size_t signal = 0; signal < grids_.size(); ++signal) {
    const std::size_t above = grids_[signal].points().size() - 1 - grids_[signal].first_from(commitment);
    unbought[signal] = tops_[signal][above].most_profitable;
  }
  Corners at(grids_.size());
  double deficit = 0;
  for (const double share : sure_shares) {
    if (!too_little(deficit)) deficit = buy_below(share * guess, unbought, at, budget);
  }
  if (!too_little(deficit)) deficit = buy_below(-infinity, unbought, at, budget);
  std::vector<Segment> queue;
  const auto enqueue = [&](std::size_t signal) {
    budget.spend(2);
    if (at[signal]->next == nullptr) return;
    queue.push_back({at[signal]->price, signal});
    std::push_heap(queue.begin(), queue.end());
  };
  queue.reserve(grids_.size());
  for (std::size_t signal = 0; signal < grids_.size(); ++signal) enqueue(signal);

  // Buy segments until the target is met. The last one sets λ, and if only part of it is needed its signal
  // mixes.
  Solution plan{.commitment = commitment, .method = Method::lattice};
  std::size_t mixing = 0;
  double share = 0;
  while (too_little(deficit) && !queue.empty()) {
    std::pop_heap(queue.begin(), queue.end());
    const auto [price, signal] = queue.back();
    queue.pop_back();
    plan.multiplier = std::max(price, 0.0);
    const double gain =
        grids_[signal].signal().probability * (at[signal]->point->deficit - at[signal]->next->point->deficit);
    const double needed = deficit - problem_.allowed_deficit();
    if (gain > needed + tolerance) {
      mixing = signal;
      share = needed / gain;
      break;
    }
    deficit -= gain;
    at[signal] = at[signal]->next;
    enqueue(signal);
  }

  plan.orders.reserve(grids_.size());
  plan.profit = problem_.commitment_saving() * commitment;
  for (std::size_t signal = 0; signal < grids_.size(); ++signal) {
    const GridPoint& low = *at[signal]->point;
    const double high_share = signal == mixing ? share : 0;
    const GridPoint& high = high_share > 0 ? *at[signal]->next->point : low;
    plan.orders.push_back({low.order, high.order, high_share});
    plan.profit +=
        grids_[signal].signal().probability * (low.profit + high_share * (high.profit - low.profit));
  }
  return plan;
}

}  // namespace newsvendor
