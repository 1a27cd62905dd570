#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "newsvendor/history.hpp"

namespace newsvendor {

/// How many periods sold one amount, with stock to spare and without.
struct Frequency {
  double value = 0;
  double exact = 0;
  double sold_out = 0;
};

/// Rising in value.
using FrequencyTable = std::vector<Frequency>;

struct SampleMoments {
  double mean = 0;
  double sd = 0;
};

/// Work that needs sorting sees at most this many periods, so that a step stays short.
constexpr std::size_t most_periods_sorted = 50'000;

/// The i-th of at most `most` places spread evenly through `size`.
std::size_t spread_index(std::size_t i, std::size_t most, std::size_t size);

/// The frequency table of at most `most` of the periods, spread evenly through them.
FrequencyTable frequencies_of(const std::vector<Observation>& sales, std::size_t most);

double periods_in(const FrequencyTable& frequencies);

/// The largest round unit, from 1 down to 0.001, that divides every amount; 0 if none does.
double recording_unit(const FrequencyTable& frequencies);

/// The frequency table in about `rows` rows: neighbours merge at their mean, and the extremes stay apart.
FrequencyTable pooled(const FrequencyTable& frequencies, std::size_t rows);

/// The Kaplan–Meier estimate: each sold-out period is shared out among the exact sales at or above its own.
/// Those with none above stay at the highest sales seen.
FrequencyTable without_censoring(const FrequencyTable& frequencies);

/// Of the exact sales, as a distribution: the variance divides by their total weight.
SampleMoments moments_of(std::span<const Frequency> rows);

}  // namespace newsvendor
