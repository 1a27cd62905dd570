#pragma once

#include <cstddef>

#include "demand/distribution.hpp"
#include "newsvendor/daily.hpp"

namespace newsvendor {

/// What a day's sales say of its demand.
struct SeenDemand {
  /// The sales, or on a sold-out day an estimate of what was wanted.
  double units = 0;
  bool sold_out = false;
  /// Whether it is so far above every recent day that it must be a bulk order.
  bool bulk = false;
};

/// Reads demand from sales, a day at a time. Someone who follows the plan never sells more than it orders,
/// and a plan that took those sales for demand would see perfect service and order less and less.
class DemandReader {
 public:
  /// `sales` must outlive it.
  explicit DemandReader(const SalesSeries& sales) : sales_(&sales) {}

  /// For a day of the warm-up, which had no forecast.
  SeenDemand read(std::size_t day);
  SeenDemand read(std::size_t day, const Distribution& forecast, double order);

 private:
  /// The chance of a demand of at least the day's sales.
  [[nodiscard]] double chance_of_reaching(const Distribution& forecast, double sold) const;
  [[nodiscard]] bool capped_by_order(const Distribution& forecast, double sold, double order);
  [[nodiscard]] bool at_ceiling(std::size_t day) const;
  [[nodiscard]] double draw_demand(const Distribution& forecast, double sold);

  const SalesSeries* sales_;
  bool whole_units_ = true;
  /// The highest sales of late.
  double peak_ = 0;
  /// The odds that the shop stocks just what the plan orders.
  double odds_of_following_ = 1;
  /// Where in the forecast's tail the last sold-out day's demand was placed, from 0 to 1.
  double rank_ = 0;
};

}  // namespace newsvendor
