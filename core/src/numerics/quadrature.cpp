#include "numerics/quadrature.hpp"

#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <cmath>
#include <cstdlib>

namespace newsvendor {

const std::vector<QuadratureNode>& kronrod_rule() {
  static const std::vector<QuadratureNode> rule = [] {
    using Kronrod = boost::math::quadrature::gauss_kronrod<double, 15>;
    using Gauss = boost::math::quadrature::gauss<double, 7>;
    std::vector<QuadratureNode> nodes;
    for (int signed_index = -7; signed_index <= 7; ++signed_index) {
      const auto index = static_cast<std::size_t>(std::abs(signed_index));
      nodes.push_back({(1 + std::copysign(Kronrod::abscissa()[index], signed_index)) / 2,
                       Kronrod::weights()[index] / 2, index % 2 == 0 ? Gauss::weights()[index / 2] / 2 : 0});
    }
    return nodes;
  }();
  return rule;
}

const std::vector<QuadratureNode>& short_rule() {
  static const std::vector<QuadratureNode> rule{{0.5 - std::sqrt(0.15), 5.0 / 18, 5.0 / 18},
                                                {0.5, 8.0 / 18, 8.0 / 18},
                                                {0.5 + std::sqrt(0.15), 5.0 / 18, 5.0 / 18}};
  return rule;
}

const std::vector<QuadratureNode>& midpoint_rule() {
  static const std::vector<QuadratureNode> rule{{0.5, 1, 1}};
  return rule;
}

}  // namespace newsvendor
