#pragma once

/// Plain JavaScript values to and from C++ structs. A struct takes part by listing its `fields`, and an enum
/// by listing its `names`. Nothing here hands JavaScript an object that it would have to free.

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

#include "newsvendor/error.hpp"

namespace newsvendor::js {

using emscripten::val;

/// How a field with nothing in it is written: as `null` or `[]`, or not at all.
enum class Empty { written, left_out };

template <class Member>
struct Field {
  const char* key;
  Member member;
  Empty empty;
};

template <class Member>
constexpr Field<Member> field(const char* key, Member member, Empty empty = Empty::written) {
  return {key, member, empty};
}

/// Specialise as a tuple of `field`s.
template <class Struct>
inline constexpr auto fields = nullptr;

/// Specialise as an array of the enumerators' names, in their order.
template <class Enum>
inline constexpr auto names = nullptr;

template <>
inline constexpr auto names<ErrorCode> = std::array{"invalid", "infeasible", "ambiguous", "too-large"};

template <>
inline constexpr auto fields<Notice> =
    std::tuple{field("code", &Notice::code), field("message", &Notice::message)};

template <class T, template <class...> class Template>
inline constexpr bool is_a = false;
template <template <class...> class Template, class... Arguments>
inline constexpr bool is_a<Template<Arguments...>, Template> = true;

/// A struct's keys as JavaScript strings, made once: decoding one costs more than the rest of an access.
template <class Struct>
const val* keys() {
  static const auto made =
      std::apply([](auto... all) { return std::array{val(all.key)...}; }, fields<Struct>);
  return made.data();
}

template <class T>
void read(const val& source, T& target);
template <class T>
val write(const T& source);

/// Most fields are numbers. These take one call into JavaScript for each, where `val` takes three or four.
std::optional<double> read_number(const val& object, const val& key);
void write_number(val& object, const val& key, double number);

template <class T>
inline constexpr bool is_number = std::is_same_v<T, double> || std::is_same_v<T, std::optional<double>>;

/// A key that is absent leaves the member's default.
template <class T>
void read_field(const val& object, const val& key, T& target) {
  if constexpr (is_number<T>) {
    if (const std::optional<double> number = read_number(object, key)) target = *number;
  } else {
    const val source = object[key];
    if (!source.isUndefined() && !source.isNull()) read(source, target);
  }
}

template <class T>
void read(const val& source, T& target) {
  if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
    target = source.as<T>();
  } else if constexpr (std::is_enum_v<T>) {
    const auto name = std::find(names<T>.begin(), names<T>.end(), source.as<std::string>());
    if (name == names<T>.end()) throw std::invalid_argument("An unknown name reached the core.");
    target = static_cast<T>(name - names<T>.begin());
  } else if constexpr (is_a<T, std::optional>) {
    if (!source.isUndefined() && !source.isNull()) read(source, target.emplace());
  } else if constexpr (is_a<T, std::vector>) {
    target.resize(source["length"].as<std::size_t>());
    if constexpr (std::is_arithmetic_v<typename T::value_type>) {
      val(emscripten::typed_memory_view(target.size(), target.data())).call<void>("set", source);
    } else {
      for (std::size_t i = 0; i < target.size(); ++i) read(source[i], target[i]);
    }
  } else {
    const val* key = keys<T>();
    std::apply([&](auto... all) { (read_field(source, *key++, target.*all.member), ...); }, fields<T>);
  }
}

template <class T>
void write_field(val& object, const val& key, const T& source, Empty empty) {
  if constexpr (is_a<T, std::optional>) {
    if (empty == Empty::left_out && !source) return;
  } else if constexpr (is_a<T, std::vector>) {
    if (empty == Empty::left_out && source.empty()) return;
  }
  if constexpr (is_number<T>) {
    if (const std::optional<double> number = source) return write_number(object, key, *number);
  }
  if constexpr (!std::is_same_v<T, double>) object.set(key, write(source));
}

/// The package promises no NaN; a fault in the core must not become a wrong number on a page.
inline double finite(double number) {
  if (!std::isfinite(number)) throw std::range_error("The calculation gave a figure that is not finite.");
  return number + 0.0;  // Turns −0 into 0.
}

/// In one call, however long the list.
val write_numbers(std::vector<double> numbers);

template <class T>
val write(const T& source) {
  if constexpr (std::is_floating_point_v<T>) {
    return val(finite(source));
  } else if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
    return val(source);
  } else if constexpr (std::is_enum_v<T>) {
    return val(names<T>[static_cast<std::size_t>(source)]);
  } else if constexpr (is_a<T, std::optional>) {
    return source ? write(*source) : val::null();
  } else if constexpr (std::is_same_v<T, std::vector<double>>) {
    return write_numbers(source);
  } else if constexpr (is_a<T, std::vector>) {
    val array = val::array();
    for (std::size_t i = 0; i < source.size(); ++i) array.set(i, write<typename T::value_type>(source[i]));
    return array;
  } else {
    val object = val::object();
    const val* key = keys<T>();
    std::apply([&](auto... all) { (write_field(object, *key++, source.*all.member, all.empty), ...); },
               fields<T>);
    return object;
  }
}

/// `{ value }` with what `work` makes of the inputs, or `{ error }` with what it throws. An exception that
/// left C++ would lose its message and leak stack.
val reply(val (*work)(const val&), const val& inputs);

template <class Result, class... Parameters>
val call(Result (*function)(Parameters...), const val& inputs) {
  std::tuple<std::decay_t<Parameters>...> arguments;
  unsigned index = 0;
  std::apply([&](auto&... all) { (read(inputs[index++], all), ...); }, arguments);
  return write(std::apply(function, std::move(arguments)));
}

/// Exports a function of the core for `engine.call(name, ...inputs)`.
template <auto function>
void expose(const char* name) {
  emscripten::function(
      name,
      +[](val inputs) { return reply([](const val& given) { return call(function, given); }, inputs); });
}

}  // namespace newsvendor::js
