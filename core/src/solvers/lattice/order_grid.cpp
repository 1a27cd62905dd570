#include "solvers/lattice/order_grid.hpp"

#include <algorithm>
#include <cmath>
#include "solvers/tolerances.hpp"

namespace newsvendor {
namespace {

/// Where F is below 10⁻⁶, a difference of two tails has too few digits to say how fast it grows.
constexpr double largest_usable_tail = 0.999999;
/// Of the tail: added to such a difference, so that rounding cannot make a bound too low.
constexpr double tail_rounding = 1e-14;
/// A line that rises to more than this multiple of a cell's true gain bounds it worse than a constant does.
constexpr double steepest_useful_line = 1.5;

/// The first orders of a grid: close together where demand is, then tripling out to where none is left.
std::vector<double> initial_orders(const Distribution& demand, const Lattice& lattice, double lowest,
                                   double highest) {
  const Traits& traits = demand.traits();
  std::vector<double> orders{lowest};
  const auto add = [&](double order) { orders.push_back(std::clamp(lattice.cover(order), lowest, highest)); };
  for (const double score : {-2.0, -0.5, 0.5, 1.5, 3.0})
    add(std::min(traits.mean + score * traits.sd, traits.max));
  double reach = 6 * traits.sd;
  while (orders.back() < std::min(highest, traits.max) && std::isfinite(reach) &&
         (std::isfinite(traits.max) || demand.tail(orders.back()) > tolerances::negligible_tail)) {
    add(reach > 0 ? std::min(traits.mean + reach, traits.max) : traits.max);
    reach = reach > 0 ? 3 * reach : infinity;
  }
  return orders;
}

/// Bound 3. In a cell [a, b], lost sales n ≥ their chord − δ. Being convex with slope −(1 − F), n lies above
/// its tangents at a and b, which gives each of two values of δ. The second is 0 between the values of a
/// table.
double lost_sales_below_chord(const GridPoint& low, const GridPoint& high) {
  const double width = high.order - low.order;
  const double by_both_tangents = (low.tail - high.tail) * width / 4;
  const double by_left_tangent = high.lost - (low.lost - low.tail * width);
  return std::max(0.0, std::min(by_both_tangents, by_left_tangent));
}

/// 1 − F at the point a₀ before a cell, and at the cell's ends a and b.
struct Tails {
  double before;
  double low;
  double high;
};

/// Bound 5. For any demand F never falls, so F(Q) − F(a) ≤ F(b) − F(a) in the cell.
LinearBound whole_gain(const Tails& tails) { return {tails.low - tails.high, tails.low - tails.high}; }

/// A concave log F with a slope lies under its tangents, and so at most `bulge` above its
/// chord. Then F ≤ its own chord × exp(bulge).
LinearBound gain_by_tangents(const Distribution& demand, const Tails& tails, double low, double high) {
  const double whole = tails.low - tails.high;
  if (tails.low > largest_usable_tail || whole == 0) return whole_gain(tails);
  // The density may drop to 0 at b, and it is the slope within the cell that counts.
  const double slope_fall =
      demand.density(low) / (1 - tails.low) - demand.density(std::nextafter(high, low)) / (1 - tails.high);
  const double bulge = std::max(0.0, slope_fall) * (high - low) / 4;
  const double above_chord = (1 - tails.high) * std::expm1(bulge);
  return whole + above_chord < steepest_useful_line * whole ? LinearBound{above_chord, whole + above_chord}
                                                            : whole_gain(tails);
}

/// A concave log F of whole units grows no faster than it did before, so F(Q) ≤ F(a) (F(a) /
/// F(a₀))^(t ρ) at a share t of the cell, and that is under its chord. `width_ratio` is ρ = (b − a) / (a −
/// a₀).
LinearBound gain_by_last_cell(const Tails& tails, double width_ratio) {
  if (tails.before > largest_usable_tail) return whole_gain(tails);
  const double whole = tails.low - tails.high;
  const double log_growth =
      std::log1p((tails.before - tails.low + tail_rounding * tails.before) / (1 - tails.before));
  const double most = (1 - tails.low) * std::expm1(log_growth * width_ratio);
  return most > steepest_useful_line * whole ? whole_gain(tails) : LinearBound{0, std::max(most, whole)};
}

}  // namespace

OrderGrid::OrderGrid(const Problem& problem, const SignalState& signal, double lowest, double highest)
    : problem_(&problem),
      signal_(&signal),
      lowest_(lowest),
      highest_(highest),
      fill_weight_(problem.fill_weight(signal)) {
  add(initial_orders(*signal.demand, problem.lattice(), lowest, highest));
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
  // A new point changes the cells on both sides, and for `gain_by_last_cell` the one after those too.
  const std::size_t reach = problem_->in_stock_target() && signal_->demand->traits().discrete ? 1 : 0;
  std::size_t cell = 0;
  for (const std::size_t index : added) {
    if (index > cell) cell = index - 1;
    for (; cell <= index + reach && cell + 1 < points_.size(); ++cell) bound_cell(cell);
  }
}

void OrderGrid::bound_cell(std::size_t cell) {
  GridPoint& low = points_[cell];
  const GridPoint& high = points_[cell + 1];
  low.open = !problem_->lattice().adjacent(low.order, high.order);
  // Bound 4: πₓ is a line less (p̃ + h) nₓ, so πₓ ≤ its chord + (p̃ + h) δ. Under a fill target dₓ is nₓ times
  // a weight, so dₓ ≥ its chord − that weight × δ.
  const double below_chord = lost_sales_below_chord(low, high);
  low.profit_above_chord = problem_->swing() * below_chord;
  if (!problem_->in_stock_target()) {
    low.least_deficit = {low.deficit - fill_weight_ * below_chord, high.deficit - fill_weight_ * below_chord};
    return;
  }
  const LinearBound gain = in_stock_gain(cell);
  low.least_deficit = {low.deficit - gain.left, low.deficit - gain.right};
  // Where no demand falls, profit is linear and service constant: no order between two points beats both.
  if (low.tail == high.tail) low.open = false;
}

/// A mixture's log F is seldom concave, but those of its components are, and their bounds add up.
LinearBound OrderGrid::in_stock_gain(std::size_t cell) const {
  const GridPoint& before = points_[cell > 0 ? cell - 1 : 0];
  const GridPoint& low = points_[cell];
  const GridPoint& high = points_[cell + 1];
  const auto gain_of = [&](const Distribution& part, const Tails& tails) {
    if (!problem_->log_concave_on_lattice(part)) return whole_gain(tails);
    if (!part.traits().discrete) return gain_by_tangents(part, tails, low.order, high.order);
    if (cell == 0) return whole_gain(tails);
    return gain_by_last_cell(tails, (high.order - low.order) / (low.order - before.order));
  };
  const Distribution& demand = *signal_->demand;
  if (demand.components().empty()) return gain_of(demand, {before.tail, low.tail, high.tail});
  LinearBound sum;
  for (const auto& [part, weight] : demand.components()) {
    const double tail_before = part->traits().discrete ? part->tail(before.order) : 1;
    const LinearBound gain = gain_of(*part, {tail_before, part->tail(low.order), part->tail(high.order)});
    sum = {sum.left + weight * gain.left, sum.right + weight * gain.right};
  }
  return sum;
}

Lines OrderGrid::lines(std::size_t from, std::size_t to) const {
  if (to == from + 1) return lines(from);
  const GridPoint& first = points_[from];
  const GridPoint& last = points_[to];
  double above = 0;
  double below = 0;
  const auto clear = [&](double order, double profit, double deficit) {
    const double share = (order - first.order) / (last.order - first.order);
    above = std::max(above, profit - first.profit - share * (last.profit - first.profit));
    below = std::max(below, first.deficit + share * (last.deficit - first.deficit) - deficit);
  };
  for (std::size_t cell = from; cell < to; ++cell) {
    const GridPoint& low = points_[cell];
    clear(low.order, low.profit, low.deficit);
    if (!low.open) continue;
    const auto [profit, deficit] = lines(cell);
    clear(low.order, profit.left, deficit.left);
    clear(points_[cell + 1].order, profit.right, deficit.right);
  }
  return {{first.profit + above, last.profit + above}, {first.deficit - below, last.deficit - below}};
}

double OrderGrid::finest_cell() const {
  if (problem_->step > 0) return 0;
  const Traits& traits = signal_->demand->traits();
  const bool node = signal_->probability > 0 && problem_->continuous_signal;
  if (traits.sd > 0) return (node ? tolerances::finest_cell_of_node : tolerances::finest_cell) * traits.sd;
  return traits.mean > 0 ? tolerances::finest_cell * traits.mean : infinity;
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
  const double gap = scale * (problem.step > 0 ? tolerances::one_signal_gap_in_packs
                                               : tolerances::one_signal_gap_in_any_quantity);
  for (;;) {
    const std::vector<GridPoint>& points = grid.points();
    double most = -infinity;
    for (const GridPoint& point : points) most = std::max(most, point.value(multiplier));
    std::size_t best = 0;
    while (points[best].value(multiplier) < most - tolerances::one_signal_tie * (scale + std::abs(most)))
      ++best;
    std::vector<double> orders;
    grid.split_around(best, orders);
    for (std::size_t cell = 0; cell + 1 < points.size(); ++cell) {
      if (points[cell].open &&
          grid.highest_value(cell, multiplier) > most + gap + tolerances::one_signal_tie * std::abs(most)) {
        split_cell(problem.lattice(), points[cell].order, points[cell + 1].order, orders);
      }
    }
    if (orders.empty()) return points[best].order;
    grid.add(std::move(orders));
  }
}

}  // namespace newsvendor
