#include "newsvendor/daily.hpp"

#include "backtest_fields.hpp"
#include "scenario_fields.hpp"

namespace newsvendor::js {

/// Lists of numbers cross to and from JavaScript in one copy each, where lists of objects would not. Dates
/// are days since 1970.
using Numbers = std::vector<double>;

struct SalesColumns {
  Numbers dates, units, sold_out;
  std::vector<Numbers> drivers;
  std::size_t days_ahead = 0;
};

/// The replay's days and then the planned ones, and after them the record's columns.
struct DailyColumns {
  Numbers date, forecast, low, high, commitment, order;
  std::size_t replayed = 0;
  std::optional<BacktestScore> score;
  Numbers demand, sold_out, running_service;
  std::vector<Signal> signals;
  std::vector<Notice> notes;
};

template <>
inline constexpr auto fields<SalesColumns> = std::tuple{
    field("dates", &SalesColumns::dates),          field("units", &SalesColumns::units),
    field("soldOut", &SalesColumns::sold_out),     field("drivers", &SalesColumns::drivers),
    field("daysAhead", &SalesColumns::days_ahead),
};

template <>
inline constexpr auto fields<DailyColumns> = std::tuple{
    field("date", &DailyColumns::date),
    field("forecast", &DailyColumns::forecast),
    field("low", &DailyColumns::low),
    field("high", &DailyColumns::high),
    field("commitment", &DailyColumns::commitment),
    field("order", &DailyColumns::order),
    field("replayed", &DailyColumns::replayed),
    field("score", &DailyColumns::score),
    field("demand", &DailyColumns::demand),
    field("soldOut", &DailyColumns::sold_out),
    field("runningService", &DailyColumns::running_service),
    field("signals", &DailyColumns::signals),
    field("notes", &DailyColumns::notes),
};

namespace {

std::vector<std::chrono::sys_days> dates_from(const Numbers& days) {
  std::vector<std::chrono::sys_days> dates;
  for (const double day : days) dates.emplace_back(std::chrono::days(static_cast<int>(day)));
  return dates;
}

void append_days(const std::vector<PlannedDay>& days, DailyColumns& columns) {
  for (const PlannedDay& day : days) {
    if (day.date) columns.date.push_back(day.date->time_since_epoch().count());
    columns.forecast.push_back(day.forecast);
    columns.low.push_back(day.low);
    columns.high.push_back(day.high);
    columns.commitment.push_back(day.commitment);
    columns.order.push_back(day.order);
  }
}

DailyColumns plan_days_from_columns(const SalesColumns& sales, const Scenario& terms) {
  DailyPlan plan = plan_days({dates_from(sales.dates),
                              sales.units,
                              {sales.sold_out.begin(), sales.sold_out.end()},
                              sales.drivers,
                              sales.days_ahead},
                             terms);
  DailyColumns columns;
  append_days(plan.replay, columns);
  append_days(plan.next, columns);
  columns.replayed = plan.replay.size();
  columns.signals = std::move(plan.signals);
  columns.notes = std::move(plan.notes);
  if (!plan.record) return columns;
  columns.score = std::move(plan.record->score);
  columns.demand = std::move(plan.record->demand);
  columns.sold_out.assign(plan.record->sold_out.begin(), plan.record->sold_out.end());
  columns.running_service = std::move(plan.record->running_service);
  return columns;
}

Numbers next_open_day_numbers(const Numbers& days, std::size_t count) {
  Numbers next;
  for (const auto date : next_open_days(dates_from(days), count))
    next.push_back(date.time_since_epoch().count());
  return next;
}

}  // namespace

EMSCRIPTEN_BINDINGS(daily) {
  expose<plan_days_from_columns>("planDays");
  expose<next_open_day_numbers>("nextOpenDays");
}

}  // namespace newsvendor::js
