#include "cycle/order_table.hpp"

#include <algorithm>
#include <cmath>

#include "cycle/setting.hpp"
#include "solvers/order_rule.hpp"

namespace newsvendor {

TableRow table_row(const Problem& problem, const SignalState& signal, double order) {
  const auto [tail, lost] = signal.demand->shortfall(order);
  return {order, problem.profit(signal, 0, order, lost), tail};
}

double maximum_demand(const Problem& problem, const Distribution& demand) {
  return problem.lattice().up(std::max(0.0, demand.upper_quantile(ignored_tail)));
}

OrderTable::OrderTable(const Problem& problem, const SignalState& signal)
    : problem_(&problem),
      signal_(&signal),
      most_rows_(std::clamp<std::size_t>(1'000'000 / problem.signals.size(), 1000, 16'000)) {
  if (!problem.can_top_up()) return;
  const double highest = std::min(maximum_demand(problem, *signal.demand), problem.highest_order(signal));
  // Below the most profitable order, both profit and service are lower.
  const double lowest = problem.lattice().down(order_up_to(problem, signal, 0));
  if (lowest < highest) {
    rows_.push_back(table_row(problem, signal, lowest));
    rows_.back().rough = true;
  }
  rows_.push_back(table_row(problem, signal, highest));
  // About 4,000 rows for normal demand, and down to 1,000 where there are many signals. Packs are all tried.
  const double crowding = std::clamp(static_cast<double>(problem.signals.size()) / 8, 1.0, 16.0);
  if (problem.step == 0)
    tolerance_ = 4e-5 * crowding * std::min(signal.demand->traits().sd, highest - lowest);
}

bool OrderTable::advance() {
  if (rows_.empty()) return false;
  for (const std::size_t known = finer_.size() - cursor_; cursor_ + 1 < rows_.size(); ++cursor_) {
    if (finer_.size() - cursor_ == known + 32) return true;
    split(rows_[cursor_], rows_[cursor_ + 1]);
  }
  finer_.push_back(rows_.back());
  const bool grew = finer_.size() > rows_.size();
  rows_ = std::move(finer_);
  finer_ = {};
  cursor_ = 0;
  return grew && rows_.size() < most_rows_;
}

void OrderTable::split(TableRow low, const TableRow& high) {
  const Lattice lattice = problem_->lattice();
  const double width = high.order - low.order;
  const double drop = low.tail - high.tail;
  if (!low.rough || lattice.adjacent(low.order, high.order) || drop <= 1e-10 * low.tail) {
    finer_.push_back(low);
    return;
  }
  TableRow middle = table_row(*problem_, *signal_, lattice.down(low.order + width / 2));
  // What a stretch can hide grows with its width, and with the relative change across it of the tail and of
  // the density. The second shows as the middle's distance from the chord, which also finds jumps and
  // corners.
  const double fall = std::log((low.tail + ignored_tail) / (high.tail + ignored_tail));
  const double bend = 8 * std::abs(middle.tail - (low.tail + high.tail) / 2) / drop;
  low.rough = middle.rough = width * (fall + bend) > tolerance_;
  finer_.push_back(low);
  finer_.push_back(middle);
}

Envelope::Envelope(const OrderTable& table, const TableRow& committed, double tie)
    : corners_{committed}, from_{-infinity}, largest_(committed) {
  corners_.reserve(table.rows().size() + 1);
  from_.reserve(table.rows().size() + 1);
  for (const TableRow& row : table.rows()) {
    if (row.order <= committed.order) continue;
    largest_ = row;
    const auto takes_over = [&] {
      const double loss = corners_.back().profit - row.profit + tie;
      const double drop = corners_.back().tail - row.tail;
      if (drop > 0) return loss / drop;
      return loss < 0 ? -infinity : infinity;
    };
    double from = takes_over();
    while (corners_.size() > 1 && from <= from_.back()) {
      corners_.pop_back();
      from_.pop_back();
      from = takes_over();
    }
    if (from == infinity) continue;
    corners_.push_back(row);
    from_.push_back(from);
  }
}

}  // namespace newsvendor
