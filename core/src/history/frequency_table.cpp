#include "history/frequency_table.hpp"

#include <algorithm>
#include <cmath>

namespace newsvendor {

double periods_in(const FrequencyTable& frequencies) {
  double periods = 0;
  for (const Frequency& row : frequencies) periods += row.exact + row.sold_out;
  return periods;
}

double recording_unit(const FrequencyTable& frequencies) {
  for (const double unit : {1.0, 0.5, 0.25, 0.1, 0.05, 0.01, 0.001}) {
    const auto divides = [&](const Frequency& row) {
      return std::abs(row.value / unit - std::round(row.value / unit)) < 1e-6;
    };
    if (unit <= frequencies.back().value && std::all_of(frequencies.begin(), frequencies.end(), divides))
      return unit;
  }
  return 0;
}

std::size_t spread_index(std::size_t i, std::size_t most, std::size_t size) {
  // Steps of the golden ratio cover the history evenly, and cannot fall in with a weekly rhythm.
  const double turns = i * 0.6180339887498949;
  return size > most ? static_cast<std::size_t>((turns - std::floor(turns)) * size) : i;
}

FrequencyTable frequencies_of(const std::vector<Observation>& sales, std::size_t most) {
  std::vector<double> exact;
  std::vector<double> sold_out;
  for (std::size_t i = 0; i < std::min(most, sales.size()); ++i) {
    const Observation& period = sales[spread_index(i, most, sales.size())];
    (period.sold_out ? sold_out : exact).push_back(period.sold);
  }
  std::sort(exact.begin(), exact.end());
  std::sort(sold_out.begin(), sold_out.end());

  FrequencyTable frequencies;
  for (std::size_t i = 0, j = 0; i < exact.size() || j < sold_out.size();) {
    const bool is_exact = j == sold_out.size() || (i < exact.size() && exact[i] <= sold_out[j]);
    const double value = is_exact ? exact[i++] : sold_out[j++];
    if (frequencies.empty() || frequencies.back().value != value) frequencies.push_back({.value = value});
    ++(is_exact ? frequencies.back().exact : frequencies.back().sold_out);
  }
  return frequencies;
}

FrequencyTable pooled(const FrequencyTable& frequencies, std::size_t rows) {
  if (frequencies.size() <= rows) return frequencies;
  const double most_periods = 2 * periods_in(frequencies) / rows;
  const double most_width = 2 * (frequencies.back().value - frequencies.front().value) / rows;
  FrequencyTable merged;
  double start = 0;
  for (const Frequency& row : frequencies) {
    const double held = merged.empty() ? 0 : merged.back().exact + merged.back().sold_out;
    if (merged.empty() || start == 0 || held >= most_periods || row.value - start > most_width) {
      merged.push_back(row);
      start = row.value;
      continue;
    }
    Frequency& last = merged.back();
    const double added = row.exact + row.sold_out;
    last.value += (row.value - last.value) * added / (held + added);
    last.exact += row.exact;
    last.sold_out += row.sold_out;
  }
  return merged;
}

FrequencyTable without_censoring(const FrequencyTable& frequencies) {
  double remaining = periods_in(frequencies);
  double weight_each = 1;
  FrequencyTable shared;
  for (const Frequency& row : frequencies) {
    const double at_risk = remaining - row.sold_out;
    if (&row == &frequencies.back()) {
      shared.push_back({.value = row.value, .exact = weight_each * remaining});
      break;
    }
    if (row.sold_out > 0) weight_each *= remaining / at_risk;
    if (row.exact > 0) shared.push_back({.value = row.value, .exact = weight_each * row.exact});
    remaining = at_risk - row.exact;
  }
  return shared;
}

SampleMoments moments_of(std::span<const Frequency> rows) {
  double weight = 0;
  double mean = rows.front().value;
  double squares = 0;
  for (const Frequency& row : rows) {
    weight += row.exact;
    const double step = row.value - mean;
    mean += step * row.exact / weight;
    squares += row.exact * step * (row.value - mean);
  }
  return {mean, std::sqrt(std::max(0.0, squares) / weight)};
}

}  // namespace newsvendor
