#pragma once

/// Boost.Math's error handlers for WebAssembly, chosen in core/CMakeLists.txt. Its own write their messages
/// through a stream, which would link in all of the locale library.

#include <boost/math/policies/error_handling.hpp>
#include <stdexcept>

namespace boost::math::policies {

template <class T>
T user_domain_error(const char* function, const char* /*message*/, const T& /*value*/) {
  throw std::domain_error(function);
}

template <class T>
T user_pole_error(const char* function, const char* /*message*/, const T& /*value*/) {
  throw std::domain_error(function);
}

template <class T>
T user_evaluation_error(const char* function, const char* /*message*/, const T& /*value*/) {
  throw std::runtime_error(function);
}

// Older Boost declares this to return T, and newer to return Target. Each finds its own of the two.
template <class T, class Target>
Target user_rounding_error(const char* function, const char* /*message*/, const T& /*value*/,
                           const Target& /*type*/) {
  throw std::range_error(function);
}

template <class T, class Target>
T user_rounding_error(const char* function, const char* /*message*/, const T& /*value*/,
                      const Target& /*type*/) {
  throw std::range_error(function);
}

}  // namespace boost::math::policies
