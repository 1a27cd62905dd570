#include "daily/calendar.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "numerics/checks.hpp"

namespace newsvendor {
namespace {

using Date = std::chrono::sys_days;

std::size_t weekday_of(Date date) { return std::chrono::weekday(date).iso_encoding() - 1; }

int month_of(Date date) {
  const std::chrono::year_month_day civil(date);
  return 12 * static_cast<int>(civil.year()) + static_cast<int>(static_cast<unsigned>(civil.month()));
}

/// The same day of the next month; a month's last day is followed by the next one's last.
Date month_after(Date date) {
  const std::chrono::year_month_day civil(date);
  const auto month = civil.year() / civil.month() + std::chrono::months(1);
  const Date last(month / std::chrono::last);
  const bool ends_month = month_of(date + std::chrono::days(1)) != month_of(date);
  return ends_month ? last : std::min(last, Date(month / civil.day()));
}

void check_count(std::size_t count, std::size_t limit, const char* path, const char* things) {
  if (count <= limit) return;
  refuse(ErrorCode::too_large, {path},
         {"There are ", static_cast<double>(count), things, ", and the limit is ", static_cast<double>(limit),
          ". Give fewer."});
}

void check_series(const SalesSeries& sales) {
  const std::size_t past = sales.units.size();
  if (past == 0) refuse({"units"}, {"There are no sales to learn from. Give at least one day's."});
  if (!sales.dates.empty() && sales.dates.size() < past)
    refuse({"dates"}, {"There are fewer dates than days of sales. Give a date for each."});
  if (!sales.sold_out.empty() && sales.sold_out.size() < past)
    refuse({"soldOut"}, {"There are fewer sold-out marks than days of sales. Give one for each."});
  check_count(past, max_sales_days, "units", " days of sales");
  check_count(sales.dates.size() > past ? sales.dates.size() - past : sales.days_ahead, max_planned_days,
              "units", " days to plan");
  check_count(sales.drivers.size(), max_drivers, "drivers", " drivers");
  for (std::size_t t = 0; t < past; ++t)
    checked(sales.units[t], Sign::non_negative, {"units[", static_cast<double>(t), "]"}, "A day's sales");
  for (std::size_t t = 1; t < sales.dates.size(); ++t) {
    if (sales.dates[t] > sales.dates[t - 1]) continue;
    refuse({indexed("dates", t)},
           {"This date is not after the one before. Sort the days, and give each once."});
  }
}

std::vector<double> drivers_on(const SalesSeries& sales, std::size_t t) {
  std::vector<double> values;
  for (const std::vector<double>& driver : sales.drivers) {
    values.push_back(t < driver.size() ? driver[t] : std::numeric_limits<double>::quiet_NaN());
    if (!std::isnan(values.back())) checked(values.back(), Sign::any, {"drivers"}, "A driver");
  }
  return values;
}

}  // namespace

std::vector<Date> next_open_days(const std::vector<Date>& dates, std::size_t count) {
  if (dates.empty()) refuse({"dates"}, {"There is no date to go on from. Give at least one."});
  const std::size_t recent = std::min<std::size_t>(dates.size(), 35);
  std::array<int, days_in_week> openings{};
  auto shortest_gap = std::chrono::days(recent > 1 ? dates.back() - dates.front() : std::chrono::days(1));
  for (std::size_t t = dates.size() - recent; t < dates.size(); ++t) {
    ++openings[weekday_of(dates[t])];
    if (t > 0) shortest_gap = std::min(shortest_gap, dates[t] - dates[t - 1]);
  }
  // Less than a week shows no closed weekday, and a rare opening is not a habit.
  const bool whole_week = (dates.back() - dates.front()).count() >= 6 || (recent >= 5 && openings[6] == 0);
  const int most = *std::max_element(openings.begin(), openings.end());
  const auto after = [&](Date date) {
    if (shortest_gap.count() >= 28 && shortest_gap.count() <= 31 && most < static_cast<int>(recent))
      return month_after(date);
    if (shortest_gap.count() >= 7) return date + shortest_gap;
    do {
      date += std::chrono::days(1);
    } while (whole_week && 3 * openings[weekday_of(date)] < most);
    return date;
  };
  std::vector<Date> next;
  while (next.size() < count) next.push_back(after(next.empty() ? dates.back() : next.back()));
  return next;
}

std::vector<Day> days_of(const SalesSeries& sales) {
  check_series(sales);
  std::vector<Date> dates = sales.dates;
  if (dates.size() == sales.units.size()) {
    for (const Date date : next_open_days(sales.dates, sales.days_ahead)) dates.push_back(date);
  }
  std::vector<Day> days(dates.empty() ? sales.units.size() + sales.days_ahead : dates.size());
  for (std::size_t t = 0; t < days.size(); ++t) {
    Day& day = days[t];
    day.drivers = drivers_on(sales, t);
    day.month = dates.empty() ? static_cast<int>(t / 28) : month_of(dates[t]);
    if (dates.empty()) continue;
    day.date = dates[t];
    day.weekday = weekday_of(dates[t]);
    const Date year_ago = dates[t] - std::chrono::weeks(52);
    const auto found = std::lower_bound(dates.begin(), dates.end(), year_ago);
    if (*found == year_ago) day.year_ago = static_cast<std::size_t>(found - dates.begin());
  }
  return days;
}

std::size_t days_in_first_week(const std::vector<Day>& days) {
  if (!days.front().date) return days_in_week;
  const Date end = *days.front().date + std::chrono::weeks(1);
  std::size_t count = 3;
  while (count < days.size() && *days[count].date < end) ++count;
  return count;
}

}  // namespace newsvendor
