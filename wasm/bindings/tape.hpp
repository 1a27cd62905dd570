#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Plain values as a list of numbers. wasm/src/tape.ts is the other end. Each value starts with its tag:
///
///     nothing
///     number   x                    A boolean comes in as 0 or 1.
///     boolean  0 or 1
///     text     length, UTF-8 bytes
///     name     address              Of a text that never changes. It only goes out.
///     list     length, values
///     object   key, value, …, nothing    A key comes in as a text, and goes out as a name.
namespace newsvendor::js {

enum class Tag { nothing, number, boolean, text, name, list, object };

class TapeReader {
 public:
  explicit TapeReader(const double* tape) : at_(tape) {}

  /// Says whether the next value is nothing, and if so passes it.
  bool nothing();
  double number();
  std::string text();
  /// The length of a list, whose values follow.
  std::size_t list();
  /// Enters an object, whose keys and values follow up to a `nothing`.
  void object();
  /// Says whether the next value is this text, and if so passes it.
  bool text_is(const char* text);
  void skip();

 private:
  double after(Tag tag);

  const double* at_;
};

class TapeWriter {
 public:
  void clear() { length_ = 0; }
  [[nodiscard]] std::span<const double> tape() const { return {tape_.data(), length_}; }

  void nothing();
  /// The package promises no NaN, and a fault in the core must not become a wrong number on a page. So this
  /// throws unless the number is finite.
  void number(double number);
  void boolean(bool value);
  void text(std::string_view text);
  void name(const char* name);
  void list(std::size_t length);
  void object();

 private:
  /// Where the next `count` numbers go.
  double* extend(std::size_t count);
  void append(Tag tag, double value);

  std::vector<double> tape_;
  std::size_t length_ = 0;
};

}  // namespace newsvendor::js
