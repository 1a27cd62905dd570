#include "tape.hpp"

#include <cmath>
#include <cstdint>
#include <stdexcept>

namespace newsvendor::js {
namespace {

constexpr double tag_value(Tag tag) { return static_cast<int>(tag); }

}  // namespace

bool TapeReader::nothing() {
  if (*at_ != tag_value(Tag::nothing)) return false;
  ++at_;
  return true;
}

double TapeReader::after(Tag tag) {
  if (*at_ != tag_value(tag)) throw std::invalid_argument("A value of the wrong type reached the core.");
  at_ += tag == Tag::object ? 1 : 2;
  return at_[-1];
}

double TapeReader::number() { return after(Tag::number); }
std::size_t TapeReader::list() { return static_cast<std::size_t>(after(Tag::list)); }
void TapeReader::object() { after(Tag::object); }

std::string TapeReader::text() {
  std::string text(static_cast<std::size_t>(after(Tag::text)), ' ');
  for (char& byte : text) byte = static_cast<char>(static_cast<int>(*at_++));
  return text;
}

bool TapeReader::text_is(const char* text) {
  if (*at_ != tag_value(Tag::text)) return false;
  const double* byte = at_ + 2;
  const double* const end = byte + static_cast<std::size_t>(at_[1]);
  for (; *text != 0; ++text, ++byte) {
    if (byte == end || *byte != *text) return false;
  }
  if (byte == end) at_ = end;
  return byte == end;
}

void TapeReader::skip() {
  if (nothing()) return;
  if (*at_ == tag_value(Tag::list)) {
    for (std::size_t left = list(); left > 0; --left) skip();
  } else if (*at_ == tag_value(Tag::object)) {
    for (object(); !nothing(); skip()) skip();
  } else if (*at_ == tag_value(Tag::text)) {
    text();
  } else {
    number();
  }
}

double* TapeWriter::extend(std::size_t count) {
  length_ += count;
  if (length_ > tape_.size()) tape_.resize(2 * length_);
  return &tape_[length_ - count];
}

void TapeWriter::append(Tag tag, double value) {
  double* const place = extend(2);
  place[0] = tag_value(tag);
  place[1] = value;
}

void TapeWriter::nothing() { *extend(1) = tag_value(Tag::nothing); }
void TapeWriter::object() { *extend(1) = tag_value(Tag::object); }
void TapeWriter::boolean(bool value) { append(Tag::boolean, value ? 1 : 0); }
void TapeWriter::list(std::size_t length) { append(Tag::list, length); }
void TapeWriter::name(const char* name) { append(Tag::name, reinterpret_cast<std::uintptr_t>(name)); }

void TapeWriter::number(double number) {
  if (!std::isfinite(number)) throw std::range_error("The calculation gave a figure that is not finite.");
  append(Tag::number, number + 0.0);  // Turns −0 into 0.
}

void TapeWriter::text(std::string_view text) {
  append(Tag::text, text.size());
  for (const char byte : text) *extend(1) = static_cast<unsigned char>(byte);
}

}  // namespace newsvendor::js
