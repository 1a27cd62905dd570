#pragma once

#include <array>
#include <optional>

#include "newsvendor/scenario.hpp"

/// How the scenario format spells each enumerator, in the order of its enum, and each parameter of demand.
namespace newsvendor {

inline constexpr std::array family_names{
    "normal",   "lognormal",  "gamma",  "weibull", "exponential",       "truncated-normal",
    "uniform",  "triangular", "beta",   "poisson", "negative-binomial", "binomial",
    "constant", "table",      "mixture"};
static_assert(family_names.size() == static_cast<int>(Family::mixture) + 1);

inline constexpr std::array measure_names{"in-stock", "aggregate-fill", "average-fill"};

/// A number that some families of demand take: its key in the scenario format, and its name in messages.
struct DemandParameter {
  std::optional<double> Demand::*member;
  const char* key;
  const char* label;
};

inline constexpr std::array<DemandParameter, 10> demand_parameters{{
    {&Demand::mean, "mean", "The mean"},
    {&Demand::sd, "sd", "The standard deviation"},
    {&Demand::min, "min", "The minimum"},
    {&Demand::mode, "mode", "The most likely value"},
    {&Demand::max, "max", "The maximum"},
    {&Demand::alpha, "alpha", "Alpha"},
    {&Demand::beta, "beta", "Beta"},
    {&Demand::trials, "trials", "The number of trials"},
    {&Demand::chance, "chance", "The chance"},
    {&Demand::value, "value", "The value"},
}};

}  // namespace newsvendor
