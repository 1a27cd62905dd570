#include "solvers/continuous_signal/panels.hpp"

#include <algorithm>
#include <cmath>

namespace newsvendor {

namespace {

const std::vector<QuadratureNode>& rule_for(double width, double short_width) {
  return width < short_width ? short_rule() : kronrod_rule();
}

}  // namespace

std::vector<double> opening_edges(const SignalRange& range) {
  std::vector<double> edges = range.corners();
  edges.insert(edges.end(), {range.min(), range.max(), range.quantile(0.5)});
  // A distribution much narrower than the range would otherwise fall between the nodes.
  for (const double tail : {1e-12, 1e-3}) {
    const double low = range.quantile(tail);
    const double high = range.quantile(1 - tail);
    if (low > range.min() + range.width() / 8) edges.push_back(low);
    if (high < range.max() - range.width() / 8) edges.push_back(high);
  }
  tidy_edges(range, edges);
  return edges;
}

void tidy_edges(const SignalRange& range, std::vector<double>& edges) {
  const double finest = std::max(1e-11 * range.width(), 1e-13 * std::abs(range.min()));
  std::erase_if(edges, [&](double x) { return x <= range.min() + finest || x >= range.max() - finest; });
  edges.insert(edges.end(), {range.min(), range.max()});
  std::sort(edges.begin(), edges.end());
  edges.erase(
      std::unique(edges.begin(), edges.end(), [finest](double a, double b) { return b - a <= finest; }),
      edges.end());
}

std::size_t count_nodes(const std::vector<double>& edges, double short_width) {
  std::size_t count = 0;
  for (std::size_t i = 0; i + 1 < edges.size(); ++i)
    count += rule_for(edges[i + 1] - edges[i], short_width).size();
  return count;
}

Discretisation discretise(const SignalRange& range, const std::vector<double>& edges, double short_width) {
  Discretisation nodes;
  for (std::size_t i = 0; i + 1 < edges.size(); ++i) {
    const double from = edges[i];
    const double to = edges[i + 1];
    const double chance = range.chance_between(from, to);
    if (chance <= 0) continue;
    const Panel& panel =
        nodes.panels.emplace_back(Panel{from, to, &rule_for(to - from, short_width), nodes.x.size()});
    double total = 0;
    for (const QuadratureNode& node : *panel.rule) {
      const double x = std::lerp(from, to, node.x);
      const double weight = node.weight * std::clamp(range.density(x), 1e-150, 1e150);
      nodes.x.push_back(x);
      nodes.states.push_back({weight, range.demand_at(x)});
      total += weight;
    }
    for (std::size_t k = panel.first; k < nodes.x.size(); ++k) nodes.states[k].probability *= chance / total;
  }
  return nodes;
}

}  // namespace newsvendor
