#include "daily/sold_out.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace newsvendor {
namespace {

/// Sales that meet the order by chance reach these odds in at most one run of days in so many.
constexpr double convincing_odds = 100;
/// One day alone never convinces.
constexpr double most_odds_of_a_day = 30;
constexpr std::size_t ceiling_days = 28;
constexpr double peak_memory = 0.995;

}  // namespace

double DemandReader::chance_of_reaching(const Distribution& forecast, double sold) const {
  return forecast.tail(whole_units_ ? sold - 0.5 : sold);
}

/// A likelihood ratio test: sales equal the order when demand reaches it if the plan is followed, and only
/// when demand equals it if not. One day above the order shows that it is not.
bool DemandReader::capped_by_order(const Distribution& forecast, double sold, double order) {
  if (sold > order) odds_of_following_ = 1;
  if (sold != order) return false;
  const double reaching = chance_of_reaching(forecast, sold);
  const double equalling = reaching - forecast.tail(whole_units_ ? sold + 0.5 : sold);
  // With nothing ordered and nothing sold, the day shows neither.
  if (order > 0 && reaching > 0)
    odds_of_following_ *= reaching / std::max(equalling, reaching / most_odds_of_a_day);
  odds_of_following_ = std::min(odds_of_following_, convincing_odds);
  return odds_of_following_ >= convincing_odds && forecast.mean() > 0;
}

/// A shop that stocks the same amount every day shows it as a pile of days at the top of varied sales.
bool DemandReader::at_ceiling(std::size_t day) const {
  const auto end = sales_->units.begin() + static_cast<std::ptrdiff_t>(day) + 1;
  const auto begin = end - static_cast<std::ptrdiff_t>(std::min(day + 1, ceiling_days));
  const double sold = sales_->units[day];
  const auto piled = std::count(begin, end, sold);
  if (piled < 5 || *std::max_element(begin, end) > sold) return false;
  std::vector<double> recent(begin, end);
  std::sort(recent.begin(), recent.end());
  std::ptrdiff_t values = 0;
  for (auto value = recent.begin(); *value < sold; ++values) {
    const auto next = std::upper_bound(value, recent.end(), *value);
    if (*value > 0.7 * sold && 2 * (next - value) > piled) return false;
    value = next;
  }
  return values >= 6;
}

/// A demand from the forecast, given that it reached the sales. Steps of the golden ratio spread the draws
/// evenly, so over a few sold-out days they have the right mean, spread and share above the order.
double DemandReader::draw_demand(const Distribution& forecast, double sold) {
  rank_ = std::fmod(rank_ + std::numbers::phi, 1.0);
  const double chance = rank_ * chance_of_reaching(forecast, sold);
  const double drawn = chance > 1e-12 ? forecast.upper_quantile(chance) : sold + rank_ * forecast.traits().sd;
  // Estimates feed the next forecast, so with every day sold out they would grow without end.
  const double bounded = std::min(drawn, 1.5 * std::max(peak_, sold) + 2);
  return std::max(sold, whole_units_ ? std::round(bounded) : bounded);
}

SeenDemand DemandReader::read(std::size_t day) {
  const double sold = sales_->units[day];
  whole_units_ = whole_units_ && sold == std::floor(sold);
  peak_ = std::max(peak_memory * peak_, sold);
  return {.units = sold, .sold_out = !sales_->sold_out.empty() && sales_->sold_out[day]};
}

SeenDemand DemandReader::read(std::size_t day, const Distribution& forecast, double order) {
  const double earlier_peak = peak_;
  SeenDemand seen = read(day);
  const double sold = seen.units;
  if (sales_->sold_out.empty()) seen.sold_out = capped_by_order(forecast, sold, order) || at_ceiling(day);
  if (seen.sold_out) seen.units = draw_demand(forecast, sold);
  const Traits& expected = forecast.traits();
  seen.bulk = expected.mean > 0 && sold > 2 * earlier_peak + 5 && sold > expected.mean + 6 * expected.sd;
  return seen;
}

}  // namespace newsvendor
