#include "model/markov.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "numerics/checks.hpp"

namespace newsvendor {
namespace {

/// Chances typed to three decimals may add up to 0.999, which in doubles is a hair further from 1.
constexpr double largest_sum_error = 0.001 + 1e-12;

double sum_of(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

enum class Direction { forward, backward };

/// Marks the unmarked states that `start` leads to, or that lead to it.
void mark_connected(const Matrix& chain, std::size_t start, Direction direction, std::vector<char>& marked) {
  std::vector<std::size_t> pending{start};
  marked[start] = 1;
  while (!pending.empty()) {
    const std::size_t state = pending.back();
    pending.pop_back();
    for (std::size_t other = 0; other < chain.size(); ++other) {
      const double chance = direction == Direction::forward ? chain[state][other] : chain[other][state];
      if (chance > 0 && marked[other] == 0) {
        marked[other] = 1;
        pending.push_back(other);
      }
    }
  }
}

/// The states of the chain's one closed class.
std::vector<std::size_t> closed_class(const Matrix& chain) {
  // The last state from which a backward sweep has to start again lies in a closed class.
  std::vector<char> marked(chain.size());
  std::size_t anchor = 0;
  for (std::size_t state = 0; state < chain.size(); ++state) {
    if (marked[state] != 0) continue;
    anchor = state;
    mark_connected(chain, state, Direction::backward, marked);
  }
  marked.assign(chain.size(), 0);
  mark_connected(chain, anchor, Direction::backward, marked);
  if (const auto cut_off = std::find(marked.begin(), marked.end(), 0); cut_off != marked.end()) {
    refuse({"transitions"}, {"Signals ", static_cast<double>(cut_off - marked.begin() + 1), " and ",
                             static_cast<double>(anchor + 1),
                             " never lead to each other, so the long run would depend on the first day. Give "
                             "one of them a chance of leading to the other."});
  }
  marked.assign(chain.size(), 0);
  mark_connected(chain, anchor, Direction::forward, marked);
  std::vector<std::size_t> states;
  for (std::size_t state = 0; state < chain.size(); ++state) {
    if (marked[state] != 0) states.push_back(state);
  }
  return states;
}

/// Grassmann, Taksar and Heyman's elimination. It never subtracts, so rare signals keep their digits.
std::vector<double> solve_irreducible(Matrix chain) {
  for (std::size_t last = chain.size(); last-- > 1;) {
    const std::vector<double>& exits = chain[last];
    const double leaving = std::accumulate(exits.begin(), exits.begin() + static_cast<long>(last), 0.0);
    for (std::size_t from = 0; from < last; ++from) {
      std::vector<double>& row = chain[from];
      if (row[last] == 0) continue;
      const double visits = row[last] /= leaving;
      for (std::size_t to = 0; to < last; ++to) row[to] += visits * exits[to];
    }
  }
  std::vector<double> shares(chain.size());
  shares[0] = 1;
  for (std::size_t state = 1; state < chain.size(); ++state) {
    for (std::size_t from = 0; from < state; ++from) shares[state] += shares[from] * chain[from][state];
    // Rescaling as we go keeps a long, one-sided chain from overflowing.
    const double total = 1 + shares[state];
    for (std::size_t known = 0; known <= state; ++known) shares[known] /= total;
  }
  return shares;
}

}  // namespace

std::vector<double> rescaled_chances(std::vector<double> chances) {
  const double total = sum_of(chances);
  if (std::abs(total - 1) > largest_sum_error) return {};
  for (double& chance : chances) chance /= total;
  return chances;
}

Matrix checked_transitions(const Matrix& transitions, std::size_t count) {
  const auto size = static_cast<double>(count);
  if (transitions.size() != count) {
    refuse({"transitions"}, {"Transitions need one row for each signal: ", size, ", not ",
                             static_cast<double>(transitions.size()), ". Add or remove rows."});
  }
  Matrix rescaled;
  for (const std::vector<double>& chances : transitions) {
    const auto row = static_cast<double>(rescaled.size());
    if (chances.size() != count) {
      refuse({"transitions[", row, "]"},
             {"Row ", row + 1, " has a length of ", static_cast<double>(chances.size()),
              ". Give one chance for each signal, ", size, " in all."});
    }
    for (std::size_t column = 0; column < count; ++column) {
      if (chances[column] == 0) continue;
      checked(chances[column], Sign::non_negative,
              {"transitions[", row, "][", static_cast<double>(column), "]"}, "The chance");
    }
    rescaled.push_back(rescaled_chances(chances));
    if (rescaled.back().empty()) {
      refuse({"transitions[", row, "]"}, {"The chances in row ", row + 1, " add up to ",
                                          to_percent(sum_of(chances)), ". Make them add up to 100%."});
    }
  }
  return rescaled;
}

std::vector<double> stationary_distribution(const Matrix& transitions) {
  const std::vector<std::size_t> states = closed_class(transitions);
  Matrix within(states.size());
  for (std::size_t i = 0; i < states.size(); ++i) {
    for (const std::size_t to : states) within[i].push_back(transitions[states[i]][to]);
  }
  const std::vector<double> shares = solve_irreducible(std::move(within));
  if (!std::isfinite(sum_of(shares))) {
    refuse({"transitions"}, {"Some chances are too small to compute with. Raise them, or make them 0."});
  }
  std::vector<double> all(transitions.size());
  for (std::size_t i = 0; i < states.size(); ++i) all[states[i]] = shares[i];
  return all;
}

}  // namespace newsvendor
