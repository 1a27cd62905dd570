#include "solvers/lattice/order_grid.hpp"

#include <algorithm>
#include <cmath>

namespace newsvendor {
namespace {

/// Demand this unlikely adds nothing that a double can hold to any measure of service.
constexpr double negligible_tail = 1e-25;

/// A first spread of orders: close together where demand is, then tripling out to where none is left.
std::vector<double> opening_orders(const Distribution& demand, const Lattice& lattice, double lowest,
                                   double highest) {
  const Traits& traits = demand.traits();
  std::vector<double> orders{lowest};
  const auto point = [&](double order) {
    orders.push_back(std::clamp(lattice.cover(order), lowest, highest));
  };
  for (const double score : {-2.0, -0.5, 0.5, 1.5, 3.0})
    point(std::min(traits.mean + score * traits.sd, traits.max));
  double reach = 6 * traits.sd;
  while (orders.back() < std::min(highest, traits.max) && std::isfinite(reach) &&
         (std::isfinite(traits.max) || demand.tail(orders.back()) > negligible_tail)) {
    point(reach > 0 ? std::min(traits.mean + reach, traits.max) : traits.max);
    reach = reach > 0 ? 3 * reach : infinity;
  }
  return orders;
}

/// One family's tail at the point before a cell, and at the cell's two ends.
struct Tails {
  double before;
  double low;
  double high;
};

/// A line above what its cdf gains across a cell that is `stretch` times as wide as the one before. At worst
/// it gains everything at once. But a concave log F grows no faster than it did before, which errs by the
/// width squared.
LinearBound service_gain(const Tails& tails, double stretch) {
  const double whole = tails.low - tails.high;
  if (std::isinf(stretch) || tails.before > 0.999999) return {whole, whole};
  const double growth = std::log1p((tails.before - tails.low + 1e-14 * tails.before) / (1 - tails.before));
  const double most = (1 - tails.low) * std::expm1(growth * stretch);
  return most > 1.5 * whole ? LinearBound{whole, whole} : LinearBound{0, std::max(most, whole)};
}

}  // namespace

OrderGrid::OrderGrid(const Problem& problem, const SignalState& signal, double lowest, double highest)
    : problem_(&problem),
      signal_(&signal),
      lowest_(lowest),
      highest_(highest),
      fill_weight_(problem.fill_weight(signal)) {
  add(opening_orders(*signal.demand, problem.lattice(), lowest, highest));
}

std::size_t OrderGrid::first_from(double order) const {
  const auto before = [order](const GridPoint& point) { return point.order < order; };
  return static_cast<std::size_t>(std::partition_point(points_.begin(), points_.end(), before) -
                                  points_.begin());
}

GridPoint OrderGrid::evaluate(double order) const {
  const auto [tail, lost] = signal_->demand->shortfall(order);
  return {.order = order,
          .profit = problem_->profit(*signal_, 0, order, lost),
          .deficit = problem_->in_stock_target() ? tail : fill_weight_ * lost,
          .lost = lost,
          .tail = tail};
}

void OrderGrid::add(std::vector<double> orders) {
  if (orders.empty()) return;
  std::sort(orders.begin(), orders.end());
  std::vector<GridPoint> merged;
  merged.reserve(points_.size() + orders.size());
  std::vector<std::size_t> added;
  auto known = points_.begin();
  for (const double order : orders) {
    while (known != points_.end() && known->order <= order) merged.push_back(*known++);
    if (order < lowest_ || order > highest_ || (!merged.empty() && merged.back().order == order)) continue;
    added.push_back(merged.size());
    merged.push_back(evaluate(order));
  }
  merged.insert(merged.end(), known, points_.end());
  points_ = std::move(merged);
  // A new point changes the cells on both sides, and under an in-stock target the one after those too.
  const std::size_t reach = problem_->in_stock_target() ? 1 : 0;
  std::size_t cell = 0;
  for (const std::size_t index : added) {
    if (index > cell) cell = index - 1;
    for (; cell <= index + reach && cell + 1 < points_.size(); ++cell) describe_cell(cell);
  }
}

void OrderGrid::describe_cell(std::size_t cell) {
  GridPoint& low = points_[cell];
  const GridPoint& high = points_[cell + 1];
  const double width = high.order - low.order;
  low.open = !problem_->lattice().adjacent(low.order, high.order);
  // How far lost sales can sag below their chord: by the slopes at both ends, and by the left tangent, which
  // is exact between the values of a table.
  const double sag =
      std::max(0.0, std::min((low.tail - high.tail) * width / 4, high.lost - (low.lost - low.tail * width)));
  low.bulge = problem_->swing() * sag;
  if (!problem_->in_stock_target()) {
    low.least_deficit_left = low.deficit - fill_weight_ * sag;
    low.least_deficit_right = high.deficit - fill_weight_ * sag;
    return;
  }

  // Where no demand falls, profit is straight and service flat: no order between two points beats both.
  if (low.tail == high.tail) low.open = false;
  const GridPoint& before = points_[cell > 0 ? cell - 1 : 0];
  const double stretch = cell > 0 ? width / (low.order - before.order) : infinity;
  LinearBound gain;
  const auto add = [&](const Distribution& part, double weight, const Tails& tails) {
    const LinearBound own = service_gain(tails, problem_->log_concave_on_lattice(part) ? stretch : infinity);
    gain = {gain.left + weight * own.left, gain.right + weight * own.right};
  };
  const Distribution& demand = *signal_->demand;
  if (demand.components().empty()) add(demand, 1, {before.tail, low.tail, high.tail});
  for (const auto& [part, weight] : demand.components()) {
    add(*part, weight, {part->tail(before.order), part->tail(low.order), part->tail(high.order)});
  }
  low.least_deficit_left = low.deficit - gain.left;
  low.least_deficit_right = low.deficit - gain.right;
}

double OrderGrid::finest_cell() const {
  if (problem_->step > 0) return 0;
  const Traits& traits = signal_->demand->traits();
  if (traits.sd > 0) return 1e-7 * traits.sd;
  return traits.mean > 0 ? 1e-7 * traits.mean : infinity;
}

void OrderGrid::split_around(std::size_t index, std::vector<double>& orders) const {
  const double finest = finest_cell();
  for (std::size_t cell = index > 0 ? index - 1 : 0; cell <= index && cell + 1 < points_.size(); ++cell) {
    const double low = points_[cell].order;
    const double high = points_[cell + 1].order;
    if (points_[cell].open && high - low > finest) split_cell(problem_->lattice(), low, high, orders);
  }
}

void split_cell(const Lattice& lattice, double low, double high, std::vector<double>& orders) {
  double last = low;
  for (const double share : {0.25, 0.5, 0.75}) {
    const double order = lattice.up(low + share * (high - low));
    if (order > last && order < high) orders.push_back(last = order);
  }
}

double best_order(const Problem& problem, const SignalState& signal, double multiplier, double lowest,
                  double highest) {
  OrderGrid grid(problem, signal, lowest, highest);
  const Traits& traits = signal.demand->traits();
  const double scale = (problem.economics.price + problem.overage()) * (traits.mean + traits.sd + lowest);
  const double tolerance = scale * (problem.step > 0 ? 1e-9 : 1e-5);
  for (;;) {
    const std::vector<GridPoint>& points = grid.points();
    double most = -infinity;
    for (const GridPoint& point : points) most = std::max(most, point.value(multiplier));
    std::size_t best = 0;
    while (points[best].value(multiplier) < most - 1e-13 * (scale + std::abs(most))) ++best;
    std::vector<double> orders;
    grid.split_around(best, orders);
    for (std::size_t cell = 0; cell + 1 < points.size(); ++cell) {
      if (points[cell].open && grid.ceiling(cell, multiplier) > most + tolerance + 1e-13 * std::abs(most)) {
        split_cell(problem.lattice(), points[cell].order, points[cell + 1].order, orders);
      }
    }
    if (orders.empty()) return points[best].order;
    grid.add(std::move(orders));
  }
}

}  // namespace newsvendor
