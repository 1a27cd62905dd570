#include "daily/notes.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/checks.hpp"

namespace newsvendor {
namespace {

/// Four of each weekday.
constexpr double enough_days = 28;
constexpr std::size_t recent_days = 91;

std::string counted_days(double count, const std::vector<Day>& days) {
  int shortest_gap = 0;
  for (std::size_t t = 1; t < days.size() && days[t].date; ++t) {
    const auto gap = static_cast<int>((*days[t].date - *days[t - 1].date).count());
    shortest_gap = t == 1 ? gap : std::min(shortest_gap, gap);
  }
  const char* const period = shortest_gap == 7                      ? " week"
                             : shortest_gap > 0 && shortest_gap < 7 ? " day"
                                                                    : " period";
  return join({count, period, count == 1 ? "" : "s"});
}

void note_evidence(const Findings& findings, std::vector<Notice>& notes) {
  const std::vector<double>& units = findings.sales.units;
  const auto sold = [](double amount) { return amount > 0; };
  const auto since_first_sale =
      static_cast<double>(units.end() - std::find_if(units.begin(), units.end(), sold));
  const auto since_last_sale =
      static_cast<double>(std::find_if(units.rbegin(), units.rend(), sold) - units.rbegin());
  if (since_first_sale == 0) {
    notes.push_back({"no-sales", "Nothing has been sold, so no demand is expected."});
  } else if (findings.forecaster.pauses().stopped()) {
    notes.push_back({"stopped", join({"Nothing has sold for ", counted_days(since_last_sale, findings.days),
                                      ", so no demand is expected. The plan resumes with the next sale."})});
  } else if (since_first_sale < enough_days) {
    notes.push_back(
        {"thin-evidence", join({"The orders rest on only ", counted_days(since_first_sale, findings.days),
                                " of sales, so take them as rough."})});
  } else if (findings.forecaster.pauses().zero_share() > 0.5) {
    notes.push_back({"lumpy", "Most of the time nothing sells, so most of an order may be left over."});
  }
}

void note_recent_days(const Findings& findings, std::vector<Notice>& notes) {
  const std::vector<double>& units = findings.sales.units;
  const std::size_t count = std::min(units.size(), recent_days);
  double sold_out = 0;
  double bulk = 0;
  for (std::size_t t = units.size() - count; t < units.size(); ++t) {
    sold_out += findings.seen[t].sold_out ? 1 : 0;
    if (findings.seen[t].bulk) {
      bulk = units[t];
    } else if (2 * units[t] > bulk) {
      bulk = 0;
    }
  }
  if (bulk > 0) {
    notes.push_back(
        {"unusual-sales", join({"Sales of ", bulk, " were far above all others. They are taken for a ",
                                "bulk order that will not come again."})});
  }
  const std::string share =
      join({sold_out, " of the last ", counted_days(static_cast<double>(count), findings.days)});
  if (sold_out > 0.6 * static_cast<double>(count)) {
    notes.push_back(
        {"mostly-sold-out", join({"It sold out on ", share, ", so demand is largely an estimate."})});
  } else if (sold_out >= 3 && findings.sales.sold_out.empty()) {
    notes.push_back({"evident-sold-out", join({"It seems to have sold out on ", share,
                                               ", so demand on those is taken to be above the sales."})});
  }
}

void note_target(const Findings& findings, const Problem& terms, std::vector<Notice>& notes) {
  if (!findings.target) return;
  const double level = findings.target->level;
  if (findings.reachable_service < terms.target->level) {
    const bool fixed = terms.fixed_commitment && !terms.can_top_up();
    notes.push_back({"out-of-reach", join({"The target of ", to_percent(level), " is out of reach: the ",
                                           fixed ? "fixed commitment" : "shelf limit", " allows about ",
                                           to_percent(std::floor(100 * findings.reachable_service) / 100),
                                           ". Raise it, or lower the target."})});
  } else if (level > terms.target->level) {
    notes.push_back(
        {"out-of-reach", join({"No sales record can vouch for ", to_percent(level), ", so the orders aim at ",
                               to_percent(terms.target->level), "."})});
  }
}

}  // namespace

std::vector<Notice> daily_notes(const Findings& findings, const Problem& terms) {
  std::vector<Notice> notes;
  note_evidence(findings, notes);
  note_recent_days(findings, notes);
  note_target(findings, terms, notes);
  return notes;
}

}  // namespace newsvendor
